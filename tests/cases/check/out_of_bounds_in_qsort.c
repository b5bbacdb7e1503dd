// flags: --check
#include <stdlib.h>
int swap_always(const void *a, const void *b) { return 1; }
int main(void) {
    int a[2] = {2, 1};
    qsort(a, 3, sizeof a[0], swap_always);
    // expect fault: out-of-bounds: qsort reads element 2 of 'a', which has only elements 0 to 1
    // expect note in line 5: 'a' is declared here
}
