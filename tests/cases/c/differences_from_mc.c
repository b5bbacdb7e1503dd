int f;
int f(void); // expect error
int main(void) {
    int a = 5--3; // expect error
    print(a); // expect error
    return later(); // expect error
}
int later(void) { return 010; }
