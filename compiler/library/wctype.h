// As in the "C" locale, only the characters of ASCII belong to a class.
#pragma once
#include <ctype.h>
#include <wchar.h>
#define iswalnum(character) isalnum(character)
#define iswalpha(character) isalpha(character)
#define iswblank(character) isblank(character)
#define iswcntrl(character) iscntrl(character)
#define iswdigit(character) isdigit(character)
#define iswgraph(character) isgraph(character)
#define iswlower(character) islower(character)
#define iswprint(character) isprint(character)
#define iswpunct(character) ispunct(character)
#define iswspace(character) isspace(character)
#define iswupper(character) isupper(character)
#define iswxdigit(character) isxdigit(character)
#define towlower(character) ((wint_t)tolower(character))
#define towupper(character) ((wint_t)toupper(character))
