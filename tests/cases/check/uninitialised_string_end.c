// flags: --check
#include <string.h>
int main(void) {
    char word[4];
    word[0] = 'a';
    return strlen(word); // expect fault: uninitialised
}
