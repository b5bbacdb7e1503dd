// flags: --check
#include <stdlib.h>
int main(void) {
    malloc(1); // expect warning: leak: the block allocated here was never freed (1 cell)
}
