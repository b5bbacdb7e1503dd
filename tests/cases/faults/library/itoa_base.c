#include <stdlib.h>
int main(void) { char text[9]; itoa(5, text, 1); } // expect fault: abort: itoa: the base must be from 2 to 36
