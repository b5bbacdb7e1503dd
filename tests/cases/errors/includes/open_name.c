#include "stdio.h
// expect error: preprocessor: the closing " is missing
