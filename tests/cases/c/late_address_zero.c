// The pointer reaches 0 for the first time in code that the fast engine has long fused.
#include <stdio.h>
int a[20] = {7};
int main(void) {
    int *p = a + 19;
    while (p >= a) p--;
    printf("%d\n", p[1]); // expect: 7
}
