// flags: --check
int main(void) {
    int x = 1, *p = &x;
    return p[1]; // expect fault: out-of-bounds: this reads element 1 of 'x', which has only element 0
    // expect note in line 3: 'x' is declared here
}
