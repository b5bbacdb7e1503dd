#include <stdio.h>
#include <string.h>
int main(void) {
    int a[] = {-1}, b[] = {255}, c[2];
    void *p = c;
    memset(p, 0x3f, sizeof c);
    // expect warning: bytes: behind a 'void *', memset fills whole cells; that gives a PC's values only if its size is counted with sizeof
    printf("%d\n", memcmp(a, b, sizeof a) != 0); // expect: 1
}
