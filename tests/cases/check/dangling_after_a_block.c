// flags: --check
int main(void) {
    int *p;
    { int inner = 1; p = &inner; }
    return *p; // expect fault: dangling: this reads 'inner', which no longer exists: its block has ended
    // expect note in line 4: 'inner' is declared here
}
