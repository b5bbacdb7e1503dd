// The same for a pointer into a union.
#include <stdio.h>

int main(void) {
    union { int whole; char bytes[4]; } u = {256};
    char *p = u.bytes;
    printf("%d %d\n", *p ? 1 : 0, !*p);
}
