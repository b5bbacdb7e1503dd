// flags: --check
#include <stdio.h>
int main(void) {
    int a, n;
    scanf("%d %d", &a, &n);
    return a + n > 0 ? 1 : 2;
    // expect fault: uninitialised: 'n' is used, but scanf read nothing into it: the input went on with "five\n", where the format asks for "%d"
    // expect note in line 5: this scanf read nothing; its result says so
}
// stdin: 4 five
