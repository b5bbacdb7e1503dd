#include <stdio.h>
int main(void) {
    int row[5];
    printf("%zu\n", sizeof row);
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
} // expect: 5
