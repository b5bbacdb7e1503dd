// flags: --check
int main(void) {
    int sum = 0;
    for (int k = 0; k < 2; k++) {
        int x;
        if (k == 0) x = 1;
        sum += x; // expect fault: uninitialised
    }
    return sum;
}
