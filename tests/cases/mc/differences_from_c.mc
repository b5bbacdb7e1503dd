int twice;
int twice(int n) { return later(n) + n; }
int later(int n) { return n; }
twice = 010;
print(twice(twice)); // expect: 20
print(5--3);         // expect: 8
print(twice--twice); // expect: 20
printf("%d%s\n", abs(-4), "!"); // expect: 4!
return 3;
// expect exit: 3
