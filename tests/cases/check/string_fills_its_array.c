// flags: --check
#include <stdio.h>
int main(void) {
    char word[3] = "abc";
    printf("%s\n", word);
    // expect fault: out-of-bounds: printf reads past the end of 'word', because the string in it has no closing '\0'
    // expect note in line 4: 'word' is declared here
}
