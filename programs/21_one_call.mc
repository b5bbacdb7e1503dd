// One call, from start to end
// Watch the arguments go to R-1 and
// R-2, mark and call build the frame,
// and the result come back in R0.
int add(int a, int b) {
    return a + b;
}

print(10 * add(3, 4));
