#if 1 2 // expect error: preprocessor: expected an operator, found '2'
#endif
