#if 1 + // expect error: preprocessor: a value is missing in this condition
#endif
