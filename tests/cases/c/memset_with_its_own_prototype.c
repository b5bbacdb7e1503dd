void *memset(void *, int, unsigned long);
int printf(const char *, ...);
int main(void) {
    short a[2];
    memset(a, 1, sizeof a);
    printf("%d\n", a[1]); // expect: 257
}
