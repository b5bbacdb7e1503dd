#include "missing.h" // expect error: include: cannot include 'missing.h': there is no such file in the source's folder
