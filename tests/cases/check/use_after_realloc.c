// flags: --check
#include <stdlib.h>
int main(void) {
    int *old = calloc(2, sizeof(int));
    int *grown = realloc(old, 100 * sizeof(int));
    return *grown + *old; // expect fault: use-after-free: this reads a heap block that has already been freed
    // expect note in line 5: it was freed here
    // expect note in line 4: the block was allocated here
}
