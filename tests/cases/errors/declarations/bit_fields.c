struct wrong {
    double real : 3; // expect error: type: a bit-field must be an integer, not 'double'
    int wide : 33; // expect error: type: the width of this bit-field must be from 1 to 32
    int none : 0; // expect error: type: the width of this bit-field must be from 1 to 32
};
struct flags { int bit : 1; } flags;
int *address(void) { return &flags.bit; } // expect error: type: a bit-field has no address
int main(void) { return sizeof flags.bit; } // expect error: type: a bit-field has no size of its own
