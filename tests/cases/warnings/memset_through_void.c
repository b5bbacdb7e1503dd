#include <stdio.h>
#include <string.h>
void fill(void *p, int value, size_t size) {
    memset(p, 0, size);
    memset(p, value, size); // expect warning: bytes: behind a 'void *' memset puts this value into each cell, not into each byte
    // expect hint: give it a pointer to the type that it should fill
}
int main(void) {
    int a[2];
    fill(a, 1, sizeof a);
    memset((void *)a, 0x3f, sizeof a);
    printf("%d\n", a[1]); // expect: 1061109567
}
