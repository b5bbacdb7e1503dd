// flags: --check
#include <stdio.h>
int main(void) {
    double large = 1e10;
    printf("%d\n", (int)large);
    // expect warning: overflow: 10000000000.0 does not fit the integer type that it is converted to; it becomes -2147483648
}
// expect: -2147483648
