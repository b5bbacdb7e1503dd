#include <stdio.h>
main() { // expect warning: old-c: 'main' has no type, so it is taken to be an 'int'
// expect hint: write 'int' before it
    printf("old style\n");
}
// expect: old style
