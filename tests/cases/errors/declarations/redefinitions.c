int count;
long count; // expect error: redefinition: 'count' is declared as 'long' here, but as 'int' before
// expect note in line 1: declared here
int shared;
static int shared; // expect error: redefinition: 'shared' is 'static' in one declaration and not in another
// expect note in line 4: declared here
int once = 1;
int once = 2; // expect error: redefinition: 'once' is defined twice
// expect note in line 7: first defined here
int twice(void) { return 1; }
int twice(void) { return 2; } // expect error: redefinition: the function 'twice' is defined twice
// expect note in line 10: first defined here
int promised(int x);
int promised() { return 1; }
// expect error: redefinition: 'promised' was declared with other parameters than it is defined with
// expect note in line 13: declared here
struct shape { int sides; };
union shape { int corners; }; // expect error: redefinition: 'shape' is already the tag of 'struct shape'
// expect note in line 17: declared here
struct shape { int edges; }; // expect error: redefinition: 'struct shape' is defined twice
// expect note in line 17: first defined here
int main(void) {
    int x;
    int x; // expect error: redefinition: 'x' is already declared in this scope
    // expect note in line 23: declared here
}
