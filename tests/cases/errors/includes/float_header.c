#include <float.h> // expect error: include: there is no <float.h>: floating point is not supported
