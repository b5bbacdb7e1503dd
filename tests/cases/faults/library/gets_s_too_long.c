#include <stdio.h>
int main(void) { char line[3]; gets_s(line, sizeof line); }
// expect fault: abort: gets_s: the line is too long for the array
// stdin: long
