#include <stdio.h>
struct pair { char c; long n; int a[3]; };
int main(void) {
    int n = 4;
    int table[n][2];
    printf("%d %d %d %d\n", (int)sizeof(long), (int)sizeof(struct pair), (int)sizeof "abc", (int)sizeof table);
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
}
// expect: 1 5 4 8
