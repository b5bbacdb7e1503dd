#if 1 ? 2 // expect error: preprocessor: expected ':' to go with the '?', found the end of the line
#endif
