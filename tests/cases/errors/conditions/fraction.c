#if 1.5 // expect error: preprocessor: floating point is not supported: '1.5' is not a whole number
#endif
