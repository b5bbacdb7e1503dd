#include <stdarg.h> // expect error: include: there is no <stdarg.h>: variadic functions are not supported
