// flags: --check
int main(void) {
    char *word = "cat";
    word[0] = 'b'; // expect fault: read-only: this writes to the string "cat", but a literal must not be changed
    // expect note in line 3: the string "cat" is here
    // expect hint: an array, as in 'char text[] = "…"', is a copy that may be changed
}
