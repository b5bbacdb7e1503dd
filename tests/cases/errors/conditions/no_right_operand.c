#if 1 + // expect error: preprocessor: expected an expression, found the end of the line
#endif
