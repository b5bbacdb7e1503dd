// flags: --check
#include <stdio.h>
int main(void) {
    int row[2] = {1, 2};
    fwrite(row, sizeof(int), 3, tmpfile());
    // expect fault: out-of-bounds: fwrite reads 1 cell past the end of 'row', which has room for 2 elements
    // expect note in line 4: 'row' is declared here
}
