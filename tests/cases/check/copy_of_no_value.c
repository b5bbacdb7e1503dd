// flags: --check
#include <stdio.h>
int main(void) {
    int v1[2], v3[2];
    for (int i = 0; i < 2; i++) v3[i] = v1[i];
    for (int i = 0; i < 2; i++) printf("%d\n", v3[i]);
    // expect fault: uninitialised: 'v3[i]' is used by printf, but it is a copy of 'v1[0]', and that has not been given a value
    // expect note in line 5: the copy was made here
    // expect note in line 4: 'v1' is declared here
}
