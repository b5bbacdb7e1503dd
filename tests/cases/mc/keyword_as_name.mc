int f(int x) {
    int long; // expect error: syntax: 'long' is a C keyword and cannot be used as a name
    return x;
}
