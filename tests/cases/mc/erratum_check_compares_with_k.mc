// The slides compare with u after subtracting l. Then 12 would index past this table of three.
int f(int x) {
    switch (x) {
    case 10: return 1;
    case 11: return 2;
    default: return 3;
    }
}
print(f(11)); // expect: 2
print(f(13)); // expect: 3
print(f(21)); // expect: 3
