#pragma once
#include <stdio.h>
#define WEOF 0xFFFFFFFFU
typedef unsigned wint_t;
int wprintf(const wchar_t *format, ...);
int fwprintf(FILE *stream, const wchar_t *format, ...);
wint_t putwchar(wchar_t character);
wint_t getwchar(void);
size_t wcslen(const wchar_t *text);
wchar_t *wcscpy(wchar_t *target, const wchar_t *source);
wchar_t *wcsncpy(wchar_t *target, const wchar_t *source, size_t capacity);
wchar_t *wcscat(wchar_t *target, const wchar_t *source);
int wcscmp(const wchar_t *left, const wchar_t *right);
int wcsncmp(const wchar_t *left, const wchar_t *right, size_t limit);
wchar_t *wcschr(const wchar_t *text, wchar_t character);
wchar_t *wcsstr(const wchar_t *text, const wchar_t *wanted);
