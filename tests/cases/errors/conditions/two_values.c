#if 1 2 // expect error: preprocessor: expected an operator in this condition
#endif
