print(twice(1));
typedef int number;
number twice(int x) { return 2 * x; }
// expect error: undeclared: the type 'number' must be declared before this function is used
