int first(void) {
    return 1;
int main(void) { // expect error: syntax: a function cannot be defined inside a block
// expect hint: is a '}' missing before it?
    return 0;
}
