int a(void) { return fork(); } // expect error: unsupported: there is no 'fork': processes and signals are not supported
int b(void) { return socket(0, 0, 0); } // expect error: unsupported: there is no 'socket': sockets are not supported
int c(void) { return fegetround(); }
// expect error: unsupported: there is no 'fegetround': rounding modes and floating-point exceptions are not supported
int d(void) { return mkdir("a"); } // expect error: unsupported: there is no 'mkdir': a program has files, but no folders
int e(void) { return mblen("a", 1); }
// expect error: unsupported: there is no 'mblen': locales and multibyte conversions are not supported
int f(void) { return setjmp(0); } // expect error: unsupported: there is no 'setjmp': setjmp and longjmp are not supported
int g(void) { return remquo(1, 2, 0); }
// expect error: unsupported: there is no 'remquo': the library leaves this function out
int h(void) { return pthread_self(); } // expect error: unsupported: there is no 'pthread_self': threads are not supported
int main(void) { return fork(); }
