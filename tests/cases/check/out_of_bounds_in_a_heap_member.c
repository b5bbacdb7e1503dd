// flags: --check
#include <stdlib.h>
struct stack { int items[2]; int count; };
int main(void) {
    struct stack *s = malloc(sizeof *s);
    s->count = 2;
    s->items[s->count] = 1;
    // expect fault: out-of-bounds: this writes element 2 of the member 'items', which has only elements 0 to 1
    // expect note in line 5: the block was allocated here
}
