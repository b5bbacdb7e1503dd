int main(void) {
    int n = 2;
    case 1: ; // expect error: misplaced: 'case' is not inside a 'switch'
    default: ; // expect error: misplaced: 'default' is not inside a 'switch'
    switch (&n) {} // expect error: type: 'switch' takes an integer, not 'int *'
    switch (n) {
    case n: // expect error: type: the value of a 'case' must be a constant integer
    case 2:
    case 1 + 1: // expect error: redefinition: this 'switch' already has a case 2
    // expect note in line 8: it is here
    default:
    default: // expect error: redefinition: this 'switch' already has a 'default'
    // expect note in line 11: it is here
        break;
    }
    switch (n) {
        int varying[n];
    case 1: // expect error: type: the jump to this label would skip the variable-length array 'varying'
        break;
    }
}
