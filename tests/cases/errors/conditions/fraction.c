#if 1.5 // expect error: preprocessor: '1.5' is not a whole number
#endif
