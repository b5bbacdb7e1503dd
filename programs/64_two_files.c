// A program in two files
// Step into push, which is in stack.c.
// Watch the two variables named count:
// static keeps each to its own file.
#include <stdio.h>
#include "parts/stack.h"

static int count;

int main(void) {
    for (; count < 3; count++)
        push(10 * count);
    int top = pop();
    printf("%d %d\n", top, count);
}

// On the command line, name
// parts/stack.c after this file.
