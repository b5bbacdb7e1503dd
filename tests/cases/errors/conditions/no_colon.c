#if 1 ? 2 // expect error: preprocessor: expected ':' in this condition
#endif
