#include <stdio.h>
struct flags { int a : 1; }; // expect error: unsupported: bit-fields are not supported
int sum(int count, ...) { return count; }
// expect error: unsupported: variadic functions cannot be defined; only the library has them
int main(void) {
    int n = 2;
    int square[n][n]; // expect error: unsupported: this length must be a constant
    // expect hint: variable-length arrays are supported only as local variables, in their first dimension
    fopen("a", "r"); // expect error: unsupported: there is no 'fopen': files are not supported
}
