int f(int x) { // expect warning: missing-return
    int spare; // expect warning: unused
    if (x = 1) return 1; // expect warning: assignment-as-condition
}
int g() {
    return 1;
    print(2); // expect warning: unreachable
}
if (f(1) == 2) printf("%s", g()); // expect warning: format
