#include <complex.h> // expect error: unsupported: there is no <complex.h>: complex numbers are not supported
int main(void) {
    double complex z = 1 + 2 * I;
    return creal(z);
}
