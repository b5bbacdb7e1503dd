#include <stdlib.h>
int main(void) {
    int *p = malloc(1);
    free(NULL);
    free(p);
    free(p); // expect fault: double-free: free: this block was already freed
}
