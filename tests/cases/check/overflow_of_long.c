// flags: --check
#include <limits.h>
int main(void) {
    long big = LONG_MAX;
    big = big + 1; // expect warning: overflow
    return big > 0;
}
