// What the optimiser makes of a loop
// Watch scale vanish as you step.
int sum(int n) {
    int i, s, scale;
    scale = 2 * 4;
    s = 0;
    for (i = 0; i < n; i = i + 1)
        if (!(i == 3)) s = s + i * scale;
    return s;
}
print(sum(10));
