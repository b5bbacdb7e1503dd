// MC's grammar has none of these words, so they are free as names.
int f(int double) {
    int long;
    long = double + 1;
    return long;
}
print(f(2)); // expect: 3
