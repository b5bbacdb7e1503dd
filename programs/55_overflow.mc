// 13! does not fit into an int
// Watch the checker give the value
// that was meant.
int fac(int x) {
    if (x <= 1) return 1;
    return x * fac(x - 1);
}

print(fac(13));
