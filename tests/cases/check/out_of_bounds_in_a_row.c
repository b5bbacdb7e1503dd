// flags: --check
int grid[2][3];
int main(void) {
    int column = 3;
    return grid[0][column]; // expect fault: out-of-bounds
}
