struct a { int x; };
struct b { int x; };
int main(void) {
    struct a a = {1};
    struct b b = a; // expect error: type: the initialiser of 'b' must be 'struct b', but this is 'struct a'
    const int c = 1;
    c = 2; // expect error: type: 'c' is 'const', so it cannot be changed
    int *p = 5; // expect error: type: the initialiser of 'p' must be 'int *', but this is 'int'
    a.y = 1; // expect error: undeclared: 'struct a' has no member 'y'
    goto nowhere; // expect error: undeclared: this function has no label 'nowhere'
    return *c; // expect error: type: '*' needs a pointer, not 'int'
}
// flags: --strict
