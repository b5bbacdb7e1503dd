// flags: --check
#include <stdlib.h>
int main(void) {
    int *p = malloc(sizeof *p);
    free(p);
    free(p); // expect fault: double-free: free frees a heap block that has already been freed
    // expect note in line 5: it was freed here
    // expect note in line 4: the block was allocated here
}
