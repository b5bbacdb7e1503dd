#include <stdio.h>

static count = 2;
total;

power(base, n) int base, n; {
    register p = 1;
    while (n-- > 0) p *= base;
    return p;
}

char *pick(which, left, right) char *left, *right; char which; { return which ? left : right; }

main() {
    int many[2] = {1, 2, 3};
    total = later(count) + power(2, 5) + many[1];
    printf("%d %s %d %d\n", total, pick(256, "left", "right"), abs(-3), toupper('a'));
    nothing();
    int *pointer = &total;
    long address = pointer;
    int *again = address;
    unsigned *other = again;
    printf("%u\q\n", *other);
    return 0;
}

later(x) { return x * 10; }
nothing() { return; }
