#include <stdio.h>
int main(void) {
    printf("100%\n"); // expect warning: format: '%\n' is no known conversion
} // expect: 100%
