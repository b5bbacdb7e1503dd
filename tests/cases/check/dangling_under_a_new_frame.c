// flags: --check
int *kept;
void keep(void) { int x = 1; kept = &x; }
int cover(void) {
    int y[2] = {2, 3};
    return y[0] + *kept; // expect fault: dangling
}
int main(void) {
    keep();
    return cover();
}
