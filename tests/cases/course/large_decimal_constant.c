#include <stdio.h>
int main(void) {
    unsigned long long top = 18446744073709551615;
    // expect warning: old-c: '18446744073709551615' is so large that it is taken as unsigned
    // expect hint: put 'u' after it
    printf("%llu\n", top);
    return 0;
}
// expect: 18446744073709551615
