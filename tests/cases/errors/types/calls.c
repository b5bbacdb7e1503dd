#include <stdio.h>
int x;
void nothing(void) {}
int add(int a, int b) { return a + b; }
int (*operation)(int, int) = add;
int later();
int main(void) {
    x(); // expect error: type: 'x' is 'int', so it cannot be called
    add(1); // expect error: arguments: 'add' takes 2 arguments, but 1 is given
    // expect note in line 4: declared here
    nothing(1, 2); // expect error: arguments: 'nothing' takes 0 arguments, but 2 are given
    // expect note in line 3: declared here
    operation(1); // expect error: arguments: 'operation' takes 2 arguments, but 1 is given
    printf(); // expect error: arguments: 'printf' takes at least 1 argument, but 0 are given
    // expect note in line 24 of <stdio.h>: declared here
    add(1, "2"); // expect error: type: argument 2 of 'add' must be 'int', but this is 'char *'
    printf("%d", nothing()); // expect error: type: this argument is 'void', so it has no value
    printf("%y", x); // expect warning: format: '%y' is no known conversion
    later(1, 2); // expect error: arguments: 'later' takes 1 argument, but 2 are given
    // expect note in line 23: defined here
    later("1"); // expect error: type: argument 1 of 'later' must be 'int', but this is 'char *'
}
int later(int a) { return a; }
// flags: --strict
