int main(void) {
    int n = 2, grid[n][n];
    static int kept[n]; // expect error: type: this length must be a constant
    // expect hint: only local variables and parameters can have lengths that are worked out at run time
    struct inside { int row[n]; }; // expect error: type: this length must be a constant
    // expect hint: only local variables and parameters can have lengths that are worked out at run time
    typedef int row[n];
    static row named; // expect error: type: a variable-length array cannot be 'static' or 'extern'
    struct holder { row member; }; // expect error: type: a member cannot be a variable-length array
    typeof(int[n]) spelled; // expect error: type: 'typeof' cannot spell out a variable-length array; give it a typedef
    int ranged[4] = {[0 ... 9] = n};
    // expect error: type: a range takes one constant, for at most 1048576 elements of its array
    return grid[0][0];
}
