int f(int x) { // expect warning: missing-return: 'f' can reach its end without returning a value
// expect note in line 6: it ends here
    int spare; // expect warning: unused: the variable 'spare' is never used
    if (x = 1) return 1; // expect warning: assignment-as-condition: this condition assigns; it does not compare
    // expect hint: write '==' to compare, or put the assignment in parentheses
}
int g() {
    return 1;
    print(2); // expect warning: unreachable: this statement can never run
}
if (f(1) == 2) printf("%s", g()); // expect warning: format: '%s' needs 'char *', but this is 'int'
