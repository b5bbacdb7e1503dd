// Recursion: one frame per call
// There is only one R1. Watch saveloc
// keep each call's x on the stack.
int fac(int x) {
    if (x <= 0) return 1;
    else return x * fac(x - 1);
}

print(fac(3));
