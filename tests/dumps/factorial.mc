int calls;
int fac(int x) {
    calls = calls + 1;
    if (x <= 0) return 1;
    else return x * fac(x - 1);
}
print(fac(2));
