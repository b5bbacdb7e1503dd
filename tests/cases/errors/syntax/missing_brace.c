int main(void) {
    return 0; // expect error: syntax: expected '}' before the end of the file
    // expect note in line 1: to match this '{'
