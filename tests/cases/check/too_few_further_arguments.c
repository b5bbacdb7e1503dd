// flags: --check
#include <stdarg.h>
int second(int count, ...) {
    va_list list;
    va_start(list, count);
    va_arg(list, int);
    return va_arg(list, int);
    // expect fault: out-of-bounds: this reads element 1 of the argument list of second, which has only element 0
    // expect note in line 11: the argument list of second is here
}
int main(void) { return second(2, 1); }
