#include <stddef.h>
#include <stdio.h>
#define OFFSET(type, member) ((size_t)&((type *)0)->member)
struct inner { int a, b[3]; };
struct outer { int first; struct inner second; };
int main(void) {
    printf("%d %d\n", (int)OFFSET(struct outer, first), (int)OFFSET(struct outer, second.b[2])); // expect: 0 4
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    printf("%d\n", OFFSET(struct outer, second) == offsetof(struct outer, second)); // expect: 1
}
