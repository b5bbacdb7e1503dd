#define TEXT(a) #b // expect error: preprocessor: '#' must be followed by a parameter of the macro
