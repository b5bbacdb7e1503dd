// flags: --check
#include <stdlib.h>
int main(void) {
    int *a = calloc(2, sizeof(int));
    int *b = calloc(2, sizeof(int));
    return *b + a[-1]; // expect fault: out-of-bounds
}
