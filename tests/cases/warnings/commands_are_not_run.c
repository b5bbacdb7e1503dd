#include <stdio.h>
#include <stdlib.h>
int main(void) {
    printf("%d\n", system("cls") + system("clear") + system("PAUSE") + system("color 0A"));
    printf("%d\n", system("ls") != 0);
    // expect warning: system: the command 'ls' is not run, since a program cannot reach the host
}
// expect: 0
// expect: 1
