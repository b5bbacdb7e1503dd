// A string ends in a 0
// Watch the two pointers move towards
// each other.
#include <stdio.h>
#include <string.h>

void reverse(char *s) {
    char *end = s + strlen(s) - 1;
    while (s < end) {
        char kept = *s;
        *s++ = *end;
        *end-- = kept;
    }
}

int main(void) {
    char word[] = "stack";
    reverse(word);
    puts(word);
}
