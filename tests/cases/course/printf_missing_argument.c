// flags: --check
#include <stdio.h>
int main(void) {
    printf("%d %d\n", 1, 7); // expect: 1 7
    printf("%d %d\n", 2); // expect warning: format: '%d' needs 'int', but no argument is left
    // expect fault: format: printf has no argument left for '%d'
}
