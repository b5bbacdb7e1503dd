#include <stdio.h>
int main(void) { char text[3]; sprintf_s(text, sizeof text, "%d", 1234); }
// expect fault: abort: sprintf_s: the text is too long for the array
