// flags: --check
#include <stdlib.h>
int main(void) {
    int *old = calloc(2, sizeof(int));
    int *grown = realloc(old, 100 * sizeof(int));
    return *grown + *old; // expect fault: use-after-free
}
