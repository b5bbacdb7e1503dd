// An int that gets the low half of a long is zero in every way, or in none.
#include <stdio.h>
#include <string.h>

int main(void) {
    long wide = 1L << 32;
    int low;
    memcpy(&low, &wide, sizeof low);
    printf("%d %d %d %d\n", low, low == 0, !low, low ? 1 : 2);
}
