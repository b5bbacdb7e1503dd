// flags: parts/twice.c
#include "parts/twice.c"
int main(void) { return twice(0); }
// expect error in line 1 of parts/twice.c: redefinition: 'twice' is defined in two sources
// expect hint: this file is compiled twice; #include only declarations, and define each in one source
