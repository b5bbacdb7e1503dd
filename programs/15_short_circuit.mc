// && stops early
// Watch jumpz skip the division
// when d is 0.
int main() {
    int d = 0;
    print(d != 0 && 12 / d > 2);
    d = 4;
    print(d != 0 && 12 / d > 2);
    return 0;
}
