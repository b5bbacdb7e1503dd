int a = 6, b;
b = a++ + 1;
print(b); // expect: 7
print(--a); // expect: 6
a <<= 2; a |= 1; a ^= 8; a %= 10;
print(a); // expect: 7
print(~a & 0xFF); // expect: 248
print(a > 5 ? 'a' : 'b'); // expect: 97
print((a = 2, a + 1)); // expect: 3
print(-16 >> 2); // expect: -4
print(3 && 4); // expect: 1
print(0 || -2); // expect: 1
