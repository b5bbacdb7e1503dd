struct a { int x; };
struct b { int x; };
int main(void) {
    struct a a = {1};
    struct b b = a; // expect error
    const int c = 1;
    c = 2; // expect error
    int *p = 5; // expect error
    a.y = 1; // expect error
    goto nowhere; // expect error
    return *c; // expect error
}
