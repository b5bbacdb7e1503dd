// The same for a cell that is reached through a `void *`.
#include <stdio.h>

static int first_is_set(void *p) {
    unsigned char *bytes = p;
    unsigned char copy = *bytes;
    _Bool truth = copy;
    return (*bytes ? 1 : 0) + 2 * !copy + 4 * truth;
}

int main(void) {
    int zero_below = 256, one_below = 257;
    printf("%d %d\n", first_is_set(&zero_below), first_is_set(&one_below));
}
