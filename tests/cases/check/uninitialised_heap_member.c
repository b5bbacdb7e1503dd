// flags: --check
#include <stdlib.h>
struct node { int value; struct node *next; };
int main(void) {
    struct node *n = malloc(sizeof *n);
    n->value = 1;
    if (n->next) return 1; // expect fault: uninitialised
}
