print(-7 % 3); // expect: -1
print(7 % -3); // expect: 1
print(-7 / 2); // expect: -3
