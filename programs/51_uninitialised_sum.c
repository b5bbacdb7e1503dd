// A sum that never starts at 0
// Watch sum show "?" until the
// checker stops at its first use.
#include <stdio.h>

int total(int n) {
    int sum;
    for (int k = 1; k <= n; k++)
        sum += k;
    return sum;
}

int main(void) {
    printf("%d\n", total(3));
}
