// flags: --check
int grid[2][3];
int main(void) {
    int column = 3;
    return grid[0][column];
    // expect fault: out-of-bounds: this reads element 3 of 'grid[0]', which has only elements 0 to 2
    // expect note in line 2: 'grid' is declared here
}
