int report(int x) { // expect warning: missing-return
    if (x) return 1;
}
int main(void) {
    report(0);
}
