#include <stdio.h>
int main(void) {
    printf("%2$d %1$d\n", 1, 2); // expect warning: format: '%2$' is no known conversion
} // expect: %2$d %1$d
