// flags: --check
#include <stdlib.h>
struct triple { int a, b, c; };
int main(void) {
    struct triple *t = malloc(sizeof(int) * 2);
    t->c = 1; // expect fault: out-of-bounds: this writes cell 2 of the heap block, which has only cells 0 to 1
    // expect note in line 5: the block was allocated here
}
