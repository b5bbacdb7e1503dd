int x;
x = 1; // expect error: syntax: expected a declaration, found 'x'
// expect hint: in C, statements belong inside a function, and a function starts with its type: int main(void)
int y;
42; // expect error: syntax: expected a declaration, found '42'
int z;
main() {} // expect error: syntax: expected a declaration, found 'main'
// expect hint: in C, statements belong inside a function, and a function starts with its type: int main(void)
// flags: --strict
