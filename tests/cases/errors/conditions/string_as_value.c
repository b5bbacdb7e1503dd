#if "yes" // expect error: preprocessor: expected a value in this condition
#endif
