#include <stdarg.h>
int outside = ({ 1; }); // expect error: misplaced: statements can stand only inside a function
int main(void) {
    double real = 1;
    int row[2], *pointer = row;
    real % 2; // expect error: type: '%' cannot combine 'double' and 'int'
    // expect hint: fmod of <math.h> gives the remainder of floating-point numbers
    real << 1; // expect error: type: '<<' cannot combine 'double' and 'int'
    ~real; // expect error: type: '~' needs an integer, not 'double'
    row[real]; // expect error: type: an index must be an integer, not 'double'
    pointer = real; // expect error: type: 'pointer' must be 'int *', but this is 'double'
    real = (double)pointer; // expect error: type: 'int *' cannot be cast to 'double'
    switch (real) {} // expect error: type: 'switch' takes an integer, not 'double'
    _Generic(real, int: 1); // expect error: type: this '_Generic' has no choice for 'double'
    _Generic(real, int: 1, int: 2, default: 3);
    va_list list;
    va_start(list, real); // expect error: misplaced: va_start needs a function whose parameters end in '...'
}
