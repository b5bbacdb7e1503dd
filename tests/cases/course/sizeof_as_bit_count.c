// gcc prints 8. Counted in cells the result differs, so it must not pass in silence.
#include <stdio.h>
int main(void) {
    unsigned word = 0xF0F0;
    int ones = 0;
    for (unsigned i = 0; i < sizeof(word) * 8; i++) ones += word >> i & 1;
    // expect warning: bytes: this size counts cells and not bytes, so 8 times it is not the number of bits
    printf("%d\n", ones); // expect: 4
}
