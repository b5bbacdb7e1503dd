// Freed, and handed out again
// Watch q get the very cell that
// p still points to.
#include <stdlib.h>

int main(void) {
    int *p = malloc(sizeof(int));
    free(p);
    int *q = malloc(sizeof(int));
    *q = 1;
    *p = 2;
    return *q;
}
