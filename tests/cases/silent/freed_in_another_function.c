#include <stdlib.h>
void drop(void *block) { free(block); }
int main(void) {
    drop(malloc(3));
}
