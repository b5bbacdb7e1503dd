// flags: --check
#include <stdlib.h>
int main(void) {
    int *a = calloc(2, sizeof(int));
    int *b = calloc(2, sizeof(int));
    return *b + a[-1];
    // expect fault: out-of-bounds: this reads element -1 of the heap block, which has only elements 0 to 1
    // expect note in line 4: the block was allocated here
}
