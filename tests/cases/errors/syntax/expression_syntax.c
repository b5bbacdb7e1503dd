typedef int number;
struct point { int x; } p;
int a[2];
void operand(int x) { x = * ; } // expect error: syntax: expected an expression, found ';'
void type_as_value(int x) { x = number; } // expect error: syntax: expected an expression, found 'number'
void parenthesis(int x) { x = (1 + 2; } // expect error: syntax: expected ')', found ';'
void bracket(int x) { x = a[1; } // expect error: syntax: expected ']', found ';'
void colon(int x) { x = x ? 1; } // expect error: syntax: expected ':' to go with the '?', found ';'
void member(int x) { x = p.; } // expect error: syntax: expected the name of a member, found ';'
void two_values(int x) { x = 1 2; } // expect error: syntax: expected ';', found '2'
int main(void) {
    return (1 +
            2; // expect error: syntax: expected ')', found ';'
            // expect note in line 12: to match this '('
}
