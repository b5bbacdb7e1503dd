int main(void) {
    int n = 2;
    break; // expect error: misplaced: 'break' is not inside a loop or a 'switch'
    continue; // expect error: misplaced: 'continue' is not inside a loop
    goto agian; // expect error: undeclared: this function has no label 'agian'
    // expect hint: did you mean 'again'?
    goto elsewhere; // expect error: undeclared: this function has no label 'elsewhere'
    goto inside; // expect error: type: this jump would skip the variable-length array 'varying'
again:
again: // expect error: redefinition: this function already has a label 'again'
// expect note in line 9: placed here
    {
        int varying[n];
    inside:
        return 0;
    }
}
