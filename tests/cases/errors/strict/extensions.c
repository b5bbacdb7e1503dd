// flags: --strict
struct empty {}; // expect error: strict: C17 does not allow a struct or union without members
int none[0]; // expect error: type: the length of an array must be at least 1, not 0
int main(void) {
    int row[3] = {[0 ... 1] = 1}; // expect error: strict: C17 does not allow a range of elements
    void *pointer = row;
    pointer++; // expect error: type: cannot compute with 'void *', because 'void' has no size
    // expect hint: cast it to 'char *' first
    switch (row[0]) { case 1 ... 2: break; } // expect error: strict: C17 does not allow a range of cases
    return ({ 0; }); // expect error: strict: C17 does not allow statements inside an expression
}
