// Moving about within the first global does not make 0 an address.
int a[4];
int main(void) {
    int *p = a + 3;
    while (p > a) p--;
    p = 0;
    return *++p; // expect fault: null: use of a null pointer
}
