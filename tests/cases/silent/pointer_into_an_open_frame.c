int depth(int *outer, int n) {
    int own = *outer + 1;
    return n == 0 ? own : depth(&own, n - 1);
}
int *counter(void) { static int count; return &count; }
int main(void) {
    int start = *counter();
    return depth(&start, 3) - 4;
}
