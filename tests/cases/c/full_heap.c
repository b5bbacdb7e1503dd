// flags: --memory 1000
#include <stdio.h>
#include <stdlib.h>
int main(void) {
    void *blocks[20];
    int count = 0;
    while ((blocks[count] = malloc(100)) != NULL) count++;
    printf("%d %d\n", count, malloc(-1) == NULL); // expect: 9 1
    while (count > 0) free(blocks[--count]);
    printf("%d\n", malloc(850) != NULL); // expect: 1
}
