// A faulty directive or use of a macro does not hide the errors after it.
#endif // expect error: preprocessor: this has no matching #if
#undef // expect error: preprocessor: expected the name of a macro
#if 1 + // expect error: preprocessor: expected an expression, found the end of the line
int left_out;
#endif
#define SUM(a, b) ((a) + (b))
int main(void) {
    int x = SUM(1); // expect error: preprocessor: the macro 'SUM' takes 2 arguments, but gets 1
    // expect note in line 7: it is defined here
    x = left_out;
    break; // expect error: misplaced: 'break' is not inside a loop or a 'switch'
}
