// flags: --check
#include <stdio.h>
int main(void) {
    double sum;
    for (int i = 0; i < 3; i++) sum += i; // expect fault: uninitialised: 'sum' is used, but it has not been given a value
    // expect note in line 4: 'sum' is declared here
    printf("%f\n", sum / 3);
}
