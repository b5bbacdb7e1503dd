#include <stdlib.h>
int main(void) {
    int x;
    free(&x); // expect fault: invalid-free
}
