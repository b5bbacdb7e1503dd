#include <stdio.h>
int main(void) {
    printf("%d\n", triple(5)); // expect warning: old-c: the function 'triple' is called before it is declared
    // expect note in line 7: it is defined here; put a prototype before its use
    return 0;
}
int triple(int n) { return 3 * n; }
// expect: 15
