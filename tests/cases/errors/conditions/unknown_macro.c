#if VERSION(2) // expect error: preprocessor: 'VERSION' is no macro that takes arguments
#endif
