#ifdef 1 // expect error: preprocessor: expected the name of a macro
#endif
