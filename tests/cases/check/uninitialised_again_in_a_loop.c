// flags: --check
int main(void) {
    int sum = 0;
    for (int k = 0; k < 2; k++) {
        int x;
        if (k == 0) x = 1;
        sum += x; // expect fault: uninitialised: 'x' is used, but it has not been given a value
        // expect note in line 5: 'x' is declared here
    }
    return sum;
}
