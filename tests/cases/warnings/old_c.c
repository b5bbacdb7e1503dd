#include <stdio.h>; // expect warning: old-c: what follows the name of an #include is ignored
// expect hint: a directive ends with its line, and needs no ';'
int lengthless[]; // expect warning: old-c: the array 'lengthless' has no length, so it gets one element
// expect hint: write its length between the brackets
int strlen();
struct point { int x; int; int y }; // expect warning: old-c: this member has no name
// expect hint: give it one, or take it out
// expect warning: old-c: the last member has no ';' after it
// expect hint: each member ends with one
static total; // expect warning: old-c: 'total' has no type, so it is taken to be an 'int'
// expect hint: write 'int' before it
int; // expect warning: old-c: this declaration names nothing
// expect hint: give it a name, or take it out
area(width, height) int width; { return width * height; }
// expect warning: old-c: 'area' has no type, so it is taken to be an 'int'
// expect hint: write 'int' before it
// expect warning: old-c: these parameters are declared in the old style
// expect hint: write each type before its name, inside the parentheses
// expect warning: old-c: 'height' has no type, so it is taken to be an 'int'
// expect hint: write 'int' before it
int nothing(void) { return; } // expect warning: old-c: 'nothing' must return a value of the type 'int'
// expect hint: a function that returns nothing is 'void'
void something(void) { return 1; } // expect warning: old-c: 'something' is 'void', so it cannot return a value
// expect hint: write 'return;', or give the function a type
void main(int count) { // expect warning: old-c: 'main' takes no parameters, or (int argc, char **argv)
// expect hint: write 'int main(void)'
    int number = NULL, *pointer = 5, pair[2] = {1, 2, 3};
    // expect warning: old-c: the initialiser of 'number' must be 'int', but this is 'void *'
    // expect hint: NULL is for pointers; write 0
    // expect warning: old-c: the initialiser of 'pointer' must be 'int *', but this is 'int'
    // expect hint: if that is meant, say so with a cast
    // expect warning: old-c: too many values for 'int[2]'
    // expect hint: the rest are ignored
    char letters[2] = "abc", *text = &number; // expect warning: old-c: this string is too long for 'char[2]'
    // expect hint: leave the length out, and the array will fit it
    // expect warning: old-c: the initialiser of 'text' must be 'char *', but this is 'int *'
    // expect hint: if that is meant, say so with a cast
    // expect warning: bytes: this conversion cannot split or join bytes: every scalar is one cell of the R-CMa
    if (pointer == 5 || text == pointer) text = number ? text : pointer;
    // expect warning: old-c: this compares 'int *' with 'int'
    // expect hint: is a '*' or an index missing?
    // expect warning: old-c: this compares 'char *' with 'int *'
    // expect hint: is a '*' or an index missing?
    // expect warning: old-c: the two results of '?:' do not match: 'char *' and 'int *'
    // expect hint: give both the same type, or use 'if'
    printf("%d %d %d %lu\q\n", later(pair[1]), abs(-1), (int)strlen("ab"), 18446744073709551615 + letters[0]);
    // expect warning: old-c: unknown escape '\q'
    // expect hint: a backslash itself is written '\\'
    // expect warning: old-c: the function 'later' is called before it is declared
    // expect note in line 56: it is defined here; put a prototype before its use
    // expect warning: old-c: the function 'abs' is called before it is declared
    // expect hint: add #include <stdlib.h>
    // expect warning: old-c: '18446744073709551615' is so large that it is taken as unsigned
    // expect hint: put 'u' after it
}
int later(int x) { return x; }
// expect: 2 1 2 96q
