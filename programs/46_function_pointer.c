// A function as an argument
// call takes its target from a
// register. Watch f reach it.
#include <stdio.h>

int square(int x) { return x * x; }
int negate(int x) { return -x; }

int twice(int (*f)(int), int x) {
    return f(f(x));
}

int main(void) {
    printf("%d\n", twice(square, 3));
    printf("%d\n", twice(negate, 3));
}
