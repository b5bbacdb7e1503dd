// flags: parts/other.c
int hidden(void);
int main(void) { return hidden(); } // expect error: undefined: 'hidden' is declared, but never defined
// expect note in line 2: declared here
// expect note in line 5 of parts/other.c: this one is 'static', so other sources cannot use it
