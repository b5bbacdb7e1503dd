// flags: --check
int least = -2147483648;
print(-least); // expect: -2147483648
// expect warning: overflow: -(-2147483648) is 2147483648, which does not fit an int; it wraps to -2147483648
print(least - 1); // expect: 2147483647
// expect warning: overflow: -2147483648 - 1 is -2147483649, which does not fit an int; it wraps to 2147483647
