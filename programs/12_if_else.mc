// A choice is two jumps
// Watch jumpz skip the first branch,
// and jump skip the second.
int main() {
    int x = 12;
    int y = 18;
    if (x > y) x = x - y;
    else y = y - x;
    print(y);
    return 0;
}
