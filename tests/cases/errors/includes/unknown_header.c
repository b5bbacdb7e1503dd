#include <windows.h> // expect error: include: there is no built-in header 'windows.h'
