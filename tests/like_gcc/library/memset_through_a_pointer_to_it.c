#include <stdio.h>
#include <string.h>

static void *(*const set)(void *, int, size_t) = memset;

int main(void) {
    int a[2];
    set(a, 0x3f, sizeof a);
    printf("%d\n", a[1]);
}
