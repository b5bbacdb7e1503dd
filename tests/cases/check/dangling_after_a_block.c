// flags: --check
int main(void) {
    int *p;
    { int inner = 1; p = &inner; }
    return *p; // expect fault: dangling
}
