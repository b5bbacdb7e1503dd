int low(int x) {
    switch (x) {
    case -2147483647 - 1: return 1;
    case -2147483647: return 2;
    }
    return 0;
}
int high(int x) {
    switch (x) {
    case 2147483646: return 1;
    case 2147483647: return 2;
    }
    return 0;
}
print(low(-2147483647 - 1));  // expect: 1
print(low(2147483647));       // expect: 0
print(low(0));                // expect: 0
print(high(2147483647));      // expect: 2
print(high(-2147483647 - 1)); // expect: 0
