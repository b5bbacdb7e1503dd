// flags: --check
int sign(int x) { // expect warning: missing-return: 'sign' can reach its end without returning a value
// expect note in line 5: it ends here
    if (x > 0) return 1;
}
int main(void) {
    return sign(0) + 1;
    // expect fault: missing-return: the result of 'sign' is used, but the function ended without returning a value
    // expect note in line 5: 'sign' reached its end here
}
