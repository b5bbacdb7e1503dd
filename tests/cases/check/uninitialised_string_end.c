// flags: --check
#include <string.h>
int main(void) {
    char word[4];
    word[0] = 'a';
    return strlen(word);
    // expect fault: uninitialised: strlen reads a string that has no closing '\0': after its last character, 'word[1]' has not been given a value
    // expect note in line 4: 'word' is declared here
}
