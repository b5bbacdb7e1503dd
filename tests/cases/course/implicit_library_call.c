#include <stdio.h>
int main(void) {
    printf("%c %d\n", toupper('q'), atoi("12"));
    // expect warning: old-c: the function 'toupper' is called before it is declared
    // expect hint: add #include <ctype.h>
    // expect warning: old-c: the function 'atoi' is called before it is declared
    // expect hint: add #include <stdlib.h>
    return 0;
}
// expect: Q 12
