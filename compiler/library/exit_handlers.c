// A program that uses atexit ends through this function, in place of exit and when main returns.
#include <stdlib.h>

static void (*handlers[64])(void);
static int handler_count;

int atexit(void (*handler)(void)) {
    if (handler_count == sizeof handlers / sizeof handlers[0]) return -1;
    handlers[handler_count++] = handler;
    return 0;
}

void __exit_after_handlers(int status) {
    while (handler_count > 0) handlers[--handler_count]();
    _Exit(status);
}
