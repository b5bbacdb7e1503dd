#if "yes" // expect error: preprocessor: '"yes"' cannot stand in a condition of #if
#endif
