// flags: --check
#include <stdlib.h>
int main(void) {
    int *row = malloc(4000000000 * sizeof(int));
    row[0] = 1; // expect fault: null: use of a null pointer: 'row' is NULL, which malloc gave
    // expect note in line 4: malloc gave NULL here; test its result before using it
}
