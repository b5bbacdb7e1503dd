// flags: --check
// The checker tells a null pointer from one that was moved to 0, even when the program has both.
#include <stdio.h>
int a[4] = {1, 2};
int main(void) {
    int *before = a - 1, *null = NULL;
    printf("%d\n", before[2]); // expect: 2
    return null[2]; // expect fault: null: use of a null pointer: 'null' is NULL
}
