typeof 1 a; // expect error: syntax: expected '(' after 'typeof', found '1'
_Alignas 8 int b; // expect error: syntax: expected '(' after '_Alignas', found '8'
int selector(void) { return _Generic 1; } // expect error: syntax: expected '(' after '_Generic', found '1'
int choice(void) { return _Generic(1, int 2); } // expect error: syntax: expected ':' after the type, found '2'
int names(a, 5) { return a; } // expect error: syntax: expected the name of a parameter, found '5'
int types(a) int b; { return a; } // expect error: syntax: 'b' is no parameter that still needs a type
// expect error: syntax: expected a declaration, found '{'
int __attribute__ bare; // expect error: syntax: '__attribute__' needs parentheses after it
int main(void) {}
