// flags: --check
#include <stdlib.h>
#include <string.h>
int main(void) {
    char *copy = malloc(strlen("word"));
    strcpy(copy, "word");
    // expect fault: out-of-bounds: strcpy writes 1 cell past the end of the heap block, which has room for 4 elements; the closing '\0' needs a cell too
    // expect note in line 5: the block was allocated here
}
