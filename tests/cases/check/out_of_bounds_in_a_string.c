// flags: --check
int main(void) {
    const char *word = "ab";
    return word[3];
    // expect fault: out-of-bounds: this reads element 3 of the string "ab", which has only elements 0 to 2
    // expect note in line 3: the string "ab" is here
}
