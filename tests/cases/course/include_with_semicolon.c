#include <stdio.h>; // expect warning: old-c: what follows the name of an #include is ignored
// expect hint: a directive ends with its line, and needs no ';'
int main(void) {
    puts("included");
    return 0;
}
// expect: included
