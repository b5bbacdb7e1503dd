// Swap through pointers
// x and y live in main's frame, since
// their addresses are taken. Watch
// swap write into that frame.
#include <stdio.h>

void swap(int *a, int *b) {
    int kept = *a;
    *a = *b;
    *b = kept;
}

int main(void) {
    int x = 1, y = 2;
    swap(&x, &y);
    printf("%d %d\n", x, y);
}
