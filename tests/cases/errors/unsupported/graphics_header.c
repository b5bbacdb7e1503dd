#include <graphics.h>
// expect error: unsupported: there is no <graphics.h>: graphics and control of the terminal are not supported
int main(void) { int driver = DETECT; initgraph(&driver, 0, ""); }
