struct pair { int a, b; };
int one(void) { return 1; }
int main(void) {
    int later;
    struct pair half, copy;
    half.a = one();
    copy = half;
    later = copy.a;
    return later - 1;
}
