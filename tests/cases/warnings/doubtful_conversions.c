int x;
const int limit = 1;
int main(void) {
    char c = 300; // expect warning: conversion: 300 does not fit 'char' and becomes 44
    unsigned *u = &x; // expect warning: conversion: 'int *' and 'unsigned int *' differ in sign
    int *p = &limit; // expect warning: conversion: the conversion from 'const int *' to 'int *' drops 'const'
    c = u == p; // expect warning: conversion: 'unsigned int *' and 'int *' differ in sign
    c = *(char *)p;
    // expect warning: bytes: this cast cannot split or join bytes: every scalar is one cell of the R-CMa
}
