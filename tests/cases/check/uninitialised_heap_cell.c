// flags: --check
#include <stdlib.h>
int main(void) {
    int *a = malloc(3 * sizeof *a);
    return a[2] + 1; // expect fault: uninitialised: cell 2 of a heap block is used, but it has not been given a value
    // expect note in line 4: the block was allocated here
}
