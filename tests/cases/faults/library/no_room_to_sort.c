// qsort needs room on the stack for a second copy of the array.
#include <stdlib.h>
static int numbers[6000];
static int order(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
int main(void) {
    qsort(numbers, 6000, sizeof numbers[0], order);
    // expect fault: stack-overflow: the stack has room for 3995 more cells, but 6000 are needed
}
// flags: --memory 10000
