#include <stdio.h>
int main(void) {
    int empty = NULL; // expect warning: old-c: the initialiser of 'empty' must be 'int', but this is 'void *'
    // expect hint: NULL is for pointers; write 0
    printf("%d\n", empty);
    return 0;
}
// expect: 0
