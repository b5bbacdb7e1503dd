#include <string.h>
int main(void) { char text[3]; strcpy_s(text, sizeof text, "long"); }
// expect fault: abort: strcpy_s: the text is too long for the array
