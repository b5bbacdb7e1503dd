#include <stdio.h>
#include "parts/shapes.h"
#include "parts/shapes.h"

#define TEXT(x) #x
#define EXPANDED(x) TEXT(x)
#define JOIN(a, b) a##b
#define LOG(format, ...) printf("log: " format "\n", __VA_ARGS__)
#define TWICE(f, x) f(f(x))
#define NEXT(x) ((x) + 1)
#define self (self + 1)
#define EMPTY
#define LONG_ONE 1 + \
    2

#if defined(SIDES) && SIDES * 2 > 7 || UNKNOWN
#define KIND "many"
#elif 1 / 0
#error never
#else
it's not even C
#endif

int main(void) {
    int JOIN(value, 1) = TWICE(NEXT, 1) EMPTY;
    LOG("%s %s %d", TEXT(a  +  "b\n"), EXPANDED(SIDES), value1);
    LOG("%s %d %d %s %s", KIND, LONG_ONE * 2, __LINE__, __func__, EXPANDED(self));
#undef SIDES
#ifndef SIDES
    LOG("%d", area(3) JOIN(, ) JOIN(<, <) 1);
#endif
}
