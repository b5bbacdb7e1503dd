#include "parts/list.h"
int main(void) { return length(); } // expect error: undefined: 'length' is declared, but never defined
// expect note in line 1 of parts/list.h: declared here
// expect hint: if another source defines it, name that source too
