#include <stdio.h>

union { long wide; int low; } both;

int is_set(const int *number) { return *number ? 1 : 0; }

int main(void) {
    both.wide = 1L << 32;
    printf("%d\n", is_set(&both.low));
}
