// flags: --check
#include <stdlib.h>
int main(void) {
    for (int k = 0; k < 3; k++) malloc(2); // expect warning: leak: 3 blocks allocated here were never freed (6 cells)
}
