int x;
print 1; // expect error: syntax: expected '(' after 'print', found '1'
print(1, 2); // expect error: syntax: 'print' takes one value; printf takes several
x = print(1); // expect error: syntax: 'print' is a statement and has no value
int print = 2; // expect error: syntax: 'print' is an MC keyword and cannot be used as a name
