#include <stido.h> // expect error: include: there is no built-in header 'stido.h'; did you mean 'stdio.h'?
