// flags: --check
#include <stdlib.h>
struct node { int value; struct node *next; };
int main(void) {
    struct node *n = malloc(sizeof *n);
    n->value = 1;
    if (n->next) return 1;
    // expect fault: uninitialised: the member 'next' of a heap block is used, but it has not been given a value
    // expect note in line 5: the block was allocated here
}
