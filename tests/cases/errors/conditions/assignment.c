#if 1 = 1 // expect error: preprocessor: '1' is no variable, so it cannot be changed
#endif
