#define JOIN(a, b) a ## b
int x = JOIN(1, +); // expect error: preprocessor: '##' gives '1+', which is not one token
