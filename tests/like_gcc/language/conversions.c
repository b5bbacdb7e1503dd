// Every chain of three integer conversions, on constants and on variables.
#include <stdio.h>

#define SHOW(a, b, c) \
    printf("%lld %lld %lld %lld\n", (long long)(c)(b)(a)-5, (long long)(c)(b)(a)0x180008080, \
           (long long)(c)(b)(a)small, (long long)(c)(b)(a)large);
#define THIRD(a, b) \
    SHOW(a, b, _Bool) SHOW(a, b, char) SHOW(a, b, unsigned char) SHOW(a, b, short) SHOW(a, b, unsigned short) \
    SHOW(a, b, int) SHOW(a, b, unsigned) SHOW(a, b, long) SHOW(a, b, unsigned long)
#define SECOND(a) \
    THIRD(a, _Bool) THIRD(a, char) THIRD(a, unsigned char) THIRD(a, short) THIRD(a, unsigned short) \
    THIRD(a, int) THIRD(a, unsigned) THIRD(a, long) THIRD(a, unsigned long)

int main(void) {
    int small = -5;
    long large = 0x180008080;
    SECOND(_Bool) SECOND(char) SECOND(unsigned char) SECOND(short) SECOND(unsigned short)
    SECOND(int) SECOND(unsigned) SECOND(long) SECOND(unsigned long)
}
