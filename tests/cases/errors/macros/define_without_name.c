#define // expect error: preprocessor: expected the name of a macro
