// flags: --check
#include <string.h>
int main(void) {
    char word[5];
    strcpy(word, "hello");
    // expect fault: out-of-bounds: strcpy writes 1 cell past the end of 'word', which has room for 5 elements; the closing '\0' needs a cell too
    // expect note in line 4: 'word' is declared here
}
