#include <stdlib.h>
int main(void) {
    int x;
    free(&x); // expect fault: invalid-free: free: address 3 is not one that malloc returned
}
