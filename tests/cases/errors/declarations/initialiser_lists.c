struct point { int x, y; };
int n;
int scalar = {1, 2}; // expect error: type: 'int' is initialised by one value, not by a list
int pair[2] = {1, 2, 3}; // expect error: type: too many values for 'int[2]'
struct point triple = {1, 2, 3}; // expect error: type: too many values for 'struct point'
int beyond[2] = {[2] = 1}; // expect error: type: 'int[2]' has no element 2
int varying[2] = {[n] = 1}; // expect error: type: an index in an initialiser must be a constant integer
struct point depth = {.z = 1}; // expect error: type: 'struct point' has no member 'z'
char word[2] = "long"; // expect error: type: this string is too long for 'char[2]'
// expect hint: leave the length out, and the array will fit it
int bare[2] = 1; // expect error: type: 'int[2]' is initialised by a list in braces
int empty[] = {}; // expect error: strict: C17 does not allow empty braces as an initialiser
// expect error: type: an array needs at least one element
int copy = n; // expect error: type: the initialiser of a global or static variable must be a constant
int *pointer = 1; // expect error: type: the initialiser of 'pointer' must be 'int *', but this is 'int'
int main(void) {}
// flags: --strict
