// What students write out of habit, and gcc accepts.
#include <math.h>
#include <stdio.h>
#include <strings.h>

int add();
void set(unsigned *p) { *p = -2; }

int main() {
    int n = 1;
    setbuf(stdout, NULL);
    setvbuf(stdout, NULL, _IONBF, 0);
    set(&n); // expect warning: conversion: 'int *' and 'unsigned int *' differ in sign
    printf("%d %d\n", add(n, 5), strcasecmp("a", "A")); // expect: 3 0
}

int add(int a, int b) { return a + b; }
