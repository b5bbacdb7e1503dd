int abs(int x) { return 7; }
print(abs(-1)); // expect: 7
