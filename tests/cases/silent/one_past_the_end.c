int main(void) {
    int a[3] = {1, 2, 3}, sum = 0;
    int *end = &a[3];
    for (int *p = a; p != end; p++) sum += *p;
    return sum + end[-1] - 9;
}
