#define JOIN(a) a ## // expect error: preprocessor: '##' needs a token on each side
