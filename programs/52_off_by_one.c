// One step past the array
// Watch a[3] land on the neighbour.
#include <stdio.h>

void fill(int *a, int n) {
    for (int k = 0; k <= n; k++)
        a[k] = 7;
}

int main(void) {
    int a[3];
    int neighbour[2] = {1, 2};
    fill(a, 3);
    printf("%d\n", neighbour[0]);
}
