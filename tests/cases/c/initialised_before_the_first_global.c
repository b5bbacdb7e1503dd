// No instruction forms this pointer: it is in the program's data.
#include <stdio.h>
int stack[10];
int *top = stack - 1;
int main(void) {
    *++top = 7;
    printf("%d\n", stack[0]); // expect: 7
}
