// An array is passed by its address
// Watch twice change main's array:
// there is no copy in its own frame.
#include <stdio.h>

void twice(int *a, int n) {
    for (int k = 0; k < n; k++)
        a[k] = 2 * a[k];
}

int main(void) {
    int v[4] = {1, 2, 3, 4};
    twice(v, 4);
    printf("%d %d\n", v[0], v[3]);
}
