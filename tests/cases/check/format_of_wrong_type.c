// flags: --check
#include <stdio.h>
int main(void) {
    const char *format = "%d\n";
    printf(format, 2.5); // expect fault: format: printf needs an integer for '%d', but argument 2 is 'double'
}
