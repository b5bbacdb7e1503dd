// memcmp goes by bytes, the lowest first, and memchr looks at all of a number's bytes.
#include <stdio.h>
#include <string.h>
int sign(int value) { return (value > 0) - (value < 0); }
int main(void) {
    int one[] = {1}, large[] = {256}, negative[] = {-1000}, positive[] = {1000}, mixed[] = {1, 0x4100};
    long far[] = {1L << 40}, farther[] = {1L << 48};
    printf("%d %d\n", sign(memcmp(one, large, sizeof one)), sign(memcmp(large, one, sizeof one)));
    printf("%d\n", sign(memcmp(negative, positive, sizeof one)));
    printf("%d %d\n", sign(memcmp(far, farther, sizeof far)), memcmp(far, far, sizeof far));
    printf("%d %d\n", memchr(mixed, 'A', sizeof mixed) != NULL, memchr(mixed, 'B', sizeof mixed) != NULL);
    char plain[] = {-1, -56};
    unsigned char bytes[] = {255, 200};
    printf("%d %d\n", memcmp(plain, bytes, 2), memchr(plain + 1, 255, 1) != NULL);
}
