// Two functions call each other
// Watch the return addresses: they
// lead to even and odd in turn.
int even(int n) {
    if (n == 0) return 1;
    return odd(n - 1);
}

int odd(int n) {
    if (n == 0) return 0;
    return even(n - 1);
}

print(even(4));
