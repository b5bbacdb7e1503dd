#include <stdlib.h>
int main(void) {
    int *p = malloc(sizeof(int));
    free(p);
    p = malloc(sizeof(int));
    *p = 0;
    p = realloc(p, 50 * sizeof(int));
    int result = *p;
    free(p);
    return result;
}
