#if defined() // expect error: preprocessor: expected the name of a macro
#endif
