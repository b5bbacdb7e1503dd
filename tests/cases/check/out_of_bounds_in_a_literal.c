// flags: --check
int main(void) {
    int *pair = (int[]){1, 2};
    return pair[2]; // expect fault: out-of-bounds: this reads element 2 of the literal, which has only elements 0 to 1
    // expect note in line 3: the literal is here
}
