#include <math.h>
int main(void) {
    return sqrt(4); // expect error: unsupported: there is no 'sqrt': floating point is not supported
}
