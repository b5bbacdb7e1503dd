#include <stdio.h>
int main(void) {
    printf("a\qb\n"); // expect warning: old-c: unknown escape '\q'
    // expect hint: a backslash itself is written '\\'
    return 0;
}
// expect: aqb
