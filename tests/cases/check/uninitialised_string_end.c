// flags: --check
#include <string.h>
int main(void) {
    char word[4];
    word[0] = 'a';
    return strlen(word); // expect fault: uninitialised: 'word[1]' is used by strlen, but it has not been given a value
    // expect note in line 4: 'word' is declared here
}
