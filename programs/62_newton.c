// Newton's square root
// Each round doubles the right digits.
// Watch x; pointing at it gives them all.
// Even so, x * x never is exactly 2.
#include <math.h>
#include <stdio.h>

double root(double a) {
    double x = a;
    while (fabs(x * x - a) > 1e-12)
        x = (x + a / x) / 2;
    return x;
}

int main(void) {
    double x = root(2);
    printf("%.12f\n", x);
    printf("%g\n", x * x - 2);
}
