#if (1 // expect error: preprocessor: expected ')', found the end of the line
#endif
