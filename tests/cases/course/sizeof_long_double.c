#include <stdio.h>
int main(void) {
    printf("%d\n", sizeof(long double) >= sizeof(char));
    // expect warning: precision: a 'long double' is a 'double' here, as in Visual Studio, so it has 15 digits where gcc's has 18
    return 0;
}
// expect: 1
