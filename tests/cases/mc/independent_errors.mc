int f(int x) {
    int y = x + ; // expect error: syntax: expected an expression, found ';'
    break; // expect error: misplaced: 'break' is not inside a loop or a 'switch'
    return f(1, 2); // expect error: arguments: 'f' takes 1 argument, but 2 are given
    // expect note in line 1: declared here
}
int g() {
    switch (1) {
    case 1:
    case 1: // expect error: redefinition: this 'switch' already has a case 1
    // expect note in line 9: it is here
        return totl; // expect error: undeclared: 'totl' is not declared
    }
    return 0;
}
