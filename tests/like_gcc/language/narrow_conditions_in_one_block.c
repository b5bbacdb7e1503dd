// No typed pointer ever becomes a `void *` here, and yet one block is written as int and read as char.
#include <stdio.h>
#include <stdlib.h>

void put(void *block) { *(int *)block = 256; }

void show(void *block) {
    unsigned char *c = block;
    printf("%d %d %d\n", *c, !*c, *c ? 1 : 2);
}

int main(void) {
    void *block = malloc(sizeof(int));
    put(block);
    show(block);
    free(block);
}
