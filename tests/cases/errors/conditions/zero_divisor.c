#if 0 && 1 / 0
#elif 1 / 0 // expect error: preprocessor: division by zero in this condition
#endif
