#define TWICE(a) a + a
int x = TWICE(1, 2); // expect error: preprocessor: the macro 'TWICE' takes 1 argument, but gets 2
// expect note in line 1: it is defined here
