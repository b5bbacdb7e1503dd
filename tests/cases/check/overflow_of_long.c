// flags: --check
#include <limits.h>
int main(void) {
    long big = LONG_MAX;
    big = big + 1;
    // expect warning: overflow: 9223372036854775807 + 1 is 9223372036854775808, which does not fit a long; it wraps to -9223372036854775808
    return big > 0;
}
