// An expression in registers
// Watch the counter i: each operator
// keeps its left side in Ri while the
// right side is computed in Ri+1.
int main() {
    int a = 2;
    int b = 3;
    print(a * b + (a + b) * (b - a));
    return 0;
}
