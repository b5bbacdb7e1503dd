#include <stdio.h>
#include <string.h>
int main(void) {
    const char *word = "C";
    printf("%d %d\n", strcmp("C", "A"), strcmp(word, "A"));
}
// expect: 1 2
