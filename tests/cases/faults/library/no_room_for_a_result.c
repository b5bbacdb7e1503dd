// flags: --memory 1000
#include <stdlib.h>
#include <string.h>
int main(void) {
    while (malloc(1) != NULL) {}
    strerror(2); // expect fault: stack-overflow: strerror: the memory has no room for its result
}
