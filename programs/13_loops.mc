// Loops jump back to their test
// Watch the arrows in the code: one
// leaves the loop, one repeats it.
int main() {
    int sum = 0;
    for (int n = 1; n <= 4; n++)
        sum = sum + n;
    while (sum % 2 == 0)
        sum = sum / 2;
    print(sum);
    return 0;
}
