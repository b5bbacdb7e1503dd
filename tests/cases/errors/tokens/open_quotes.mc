int x;
puts("open);
// expect error: syntax: the closing " is missing
x = 'a;
// expect error: syntax: the closing ' is missing
