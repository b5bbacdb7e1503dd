// Subtracting from zero is not negating: the two differ in the sign of a zero result.
#include <stdio.h>

int main(void) {
    int none = 0;
    double zero = 0;
    printf("%g %g %g\n", 0.0 - none, -(double)none, 1 / (0.0 - none));
    printf("%g %g %g %g\n", 0.0 - zero, -zero, -zero + 0.0, -zero - 0.0);
    printf("%g %g\n", 0.0f - none, none * -1.0f);
}
