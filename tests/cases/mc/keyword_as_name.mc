int f(int x) {
    int long; // expect error
    return x;
}
