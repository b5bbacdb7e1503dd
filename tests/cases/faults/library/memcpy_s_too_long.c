#include <string.h>
int main(void) { char text[3]; memcpy_s(text, sizeof text, "long", 5); }
// expect fault: abort: memcpy_s: the source is too long for the target
