// gcc knows these without a header.
int __builtin_popcountll(unsigned long long bits) {
    int count = 0;
    for (; bits != 0; bits &= bits - 1) ++count;
    return count;
}

int __builtin_clzll(unsigned long long bits) {
    int count = 64;
    for (; bits != 0; bits >>= 1) --count;
    return count;
}

int __builtin_ctzll(unsigned long long bits) {
    return __builtin_popcountll(~bits & (bits - 1));
}
