#include stdio.h // expect error: preprocessor: #include takes <name> or "name"
