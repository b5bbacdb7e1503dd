#if 0
#else
#elif 1 // expect error: preprocessor: only #endif can follow #else
#endif
