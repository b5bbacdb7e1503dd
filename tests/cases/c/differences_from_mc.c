int f;
int f(void); // expect error: redefinition: 'f' is declared as 'int (void)' here, but as 'int' before
// expect note in line 1: declared here
int main(void) {
    int a = 5--3; // expect error: syntax: expected ';', found '3'
    print(a); // expect error: undeclared: the function 'print' is not declared
    // expect hint: print is a statement of MC; C has printf
    return later(); // expect error: undeclared: the function 'later' is not declared
    // expect note in line 11: it is defined further down; in C it needs a prototype before its use
}
int later(void) { return 010; }
// flags: --strict
