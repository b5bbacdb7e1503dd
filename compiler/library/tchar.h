#pragma once
#define _tmain main
#define _T(text) text
typedef char TCHAR, _TCHAR;
