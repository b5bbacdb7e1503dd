// flags: --check
int *kept;
void keep(void) { int x = 1; kept = &x; }
int cover(void) {
    int y[2] = {2, 3};
    return y[0] + *kept; // expect fault: dangling: this reads 'x', which no longer exists: 'keep' has returned
    // expect note in line 3: 'keep' returned here
    // expect note in line 3: 'x' is declared here
}
int main(void) {
    keep();
    return cover();
}
