struct point { int width; } p;
int total;
int main(void) {
    totl = 1; // expect error: undeclared: 'totl' is not declared
    // expect hint: did you mean 'total'?
    unknown = 1; // expect error: undeclared: 'unknown' is not declared
    mystery(); // expect error: undeclared: the function 'mystery' is not declared
    puts("a"); // expect error: undeclared: the function 'puts' is not declared
    // expect hint: add #include <stdio.h>
    print(1); // expect error: undeclared: the function 'print' is not declared
    // expect hint: print is a statement of MC; C has printf
    further(); // expect error: undeclared: the function 'further' is not declared
    // expect note in line 18: it is defined further down; in C it needs a prototype before its use
    p.widht = 1; // expect error: undeclared: 'struct point' has no member 'widht'
    // expect hint: did you mean 'width'?
    p.colour = 1; // expect error: undeclared: 'struct point' has no member 'colour'
}
void further(void) {}
// flags: --strict
