int x;
if (!(x == 1)) print(1); else print(2);        // expect: 1
if (!(x == 0 || x == 1)) print(3); else print(4); // expect: 4
while (!!(x < 2)) x = x + 1;
print(x); // expect: 2
