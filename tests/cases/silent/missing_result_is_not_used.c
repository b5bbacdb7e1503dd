int report(int x) { // expect warning: missing-return: 'report' can reach its end without returning a value
// expect note in line 4: it ends here
    if (x) return 1;
}
int main(void) {
    report(0);
}
