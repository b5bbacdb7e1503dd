// flags: --check
#include <string.h>
int main(void) {
    char word[5];
    strcpy(word, "hello"); // expect fault: out-of-bounds
}
