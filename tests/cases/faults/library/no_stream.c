#include <stdio.h>
int main(void) { char name[] = "marks.txt"; return fgetc((FILE *)name); }
// expect fault: bad-address: fgetc: this is no 'FILE *'
