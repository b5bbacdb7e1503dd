#if (1 // expect error: preprocessor: expected ')' in this condition
#endif
