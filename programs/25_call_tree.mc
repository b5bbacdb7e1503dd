// Two calls in one expression
// Watch the timeline draw the tree of
// calls, while the stack holds only
// one path of it.
int fib(int n) {
    if (n < 2) return n;
    return fib(n - 1) + fib(n - 2);
}

print(fib(5));
