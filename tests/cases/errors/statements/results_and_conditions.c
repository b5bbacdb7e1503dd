struct point { int x; } s;
int no_value(void) { return; } // expect error: type: 'no_value' must return a value of the type 'int'
// expect hint: a function that returns nothing is 'void'
void a_value(void) { return 1; } // expect error: type: 'a_value' is 'void', so it cannot return a value
// expect hint: write 'return;', or give the function a type
int *wrong_type(void) { return 1; } // expect error: type: the result of 'wrong_type' must be 'int *', but this is 'int'
int main(void) {
    if (s) {} // expect error: type: a condition must be a number or a pointer, not 'struct point'
    while (a_value()) {} // expect error: type: a condition must be a number or a pointer, not 'void'
}
// flags: --strict
