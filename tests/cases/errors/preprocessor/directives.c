#error this is not finished // expect error: preprocessor: #error this is not finished
#warning this is slow // expect warning: preprocessor: #warning this is slow
#line seven // expect error: preprocessor: #line takes a number, and perhaps a name in double quotes
#inclde <stdio.h> // expect error: preprocessor: unknown directive 'inclde'
// expect hint: did you mean 'include'?
# remark // expect error: preprocessor: unknown directive 'remark'
// expect hint: comments start with //
#define SIZE 1
#define SIZE 2 // expect warning: redefinition: the macro 'SIZE' is defined again
// expect note in line 8: the earlier definition is here
int main(void) {}
