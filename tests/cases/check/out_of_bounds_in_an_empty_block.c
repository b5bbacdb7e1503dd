// flags: --check
#include <stdlib.h>
int main(void) {
    int *p = malloc(0);
    *p = 1; // expect fault: out-of-bounds: this writes element 0 of the heap block, which is empty
    // expect note in line 4: the block was allocated here
}
