// The stack of the example in two files.
#include "stack.h"

static int items[4];
static int count;

void push(int value) {
    items[count++] = value;
}

int pop(void) {
    return items[--count];
}
