// No signal ever reaches a program, so a handler is never called.
#pragma once
#define SIGINT 2
#define SIGILL 4
#define SIGABRT 6
#define SIGFPE 8
#define SIGSEGV 11
#define SIGTERM 15
#define SIG_DFL ((void (*)(int))0)
#define SIG_IGN ((void (*)(int))1)
#define SIG_ERR ((void (*)(int))-1)
#define signal(number, handler) ((void)(number), (void)(handler), SIG_DFL)
typedef int sig_atomic_t;
