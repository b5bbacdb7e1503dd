void set(int *p) { *p = 2; }
int main(void) {
    for (int k = 0; k < 2; k++) {
        int x, y;
        if (k) x = 1; else x = 2;
        set(&y);
        if (x + y > 4) return 1;
    }
}
