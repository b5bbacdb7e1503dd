#include <stdio.h>
#include <string.h>
int main(void) {
    char word[6], roomy[40], twin[40];
    strcpy(word, "hello");
    strcpy(roomy, word);
    memcpy(twin, roomy, sizeof twin);
    puts(twin); // expect: hello
}
