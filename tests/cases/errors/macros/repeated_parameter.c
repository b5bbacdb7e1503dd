#define ADD(a, a) a + a
// expect error: preprocessor: a macro's parameters are different names, between commas and closed by ')'
