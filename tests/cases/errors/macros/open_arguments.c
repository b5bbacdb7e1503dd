#define TWICE(a) a + a
int x = TWICE(1; // expect error: preprocessor: the arguments of 'TWICE' lack their ')'
