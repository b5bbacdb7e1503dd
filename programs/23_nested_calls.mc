// A call inside an argument
// Watch the first argument wait in a
// local register, not yet in R-1,
// while the second is computed.
int square(int x) {
    return x * x;
}

int add(int a, int b) {
    return a + b;
}

print(add(square(3), square(4)));
