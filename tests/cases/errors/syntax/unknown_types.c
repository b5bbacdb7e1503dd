struct node { int value; };
typedef int number;
node *first; // expect error: undeclared: unknown type 'node'
// expect hint: did you mean 'struct node'?
size_t length; // expect error: undeclared: unknown type 'size_t'
// expect hint: add #include <stddef.h>
numbr count; // expect error: undeclared: unknown type 'numbr'
// expect hint: did you mean 'number'?
unsinged mask; // expect error: undeclared: unknown type 'unsinged'
// expect hint: did you mean 'unsigned'?
matrix grid; // expect error: undeclared: unknown type 'matrix'
int main(void) {}
