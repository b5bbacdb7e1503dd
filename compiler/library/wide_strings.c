// The functions of <wchar.h> that need no host function of their own.
#include <wchar.h>

wint_t putwchar(wchar_t character) {
    return printf("%lc", character) < 0 ? WEOF : character;
}

wint_t getwchar(void) {
    wchar_t character;
    return scanf("%lc", &character) == 1 ? character : WEOF;
}

size_t wcslen(const wchar_t *text) {
    size_t length = 0;
    while (text[length] != 0) ++length;
    return length;
}

wchar_t *wcsncpy(wchar_t *target, const wchar_t *source, size_t capacity) {
    for (size_t index = 0; index < capacity; ++index) target[index] = *source != 0 ? *source++ : 0;
    return target;
}

wchar_t *wcscpy(wchar_t *target, const wchar_t *source) {
    return wcsncpy(target, source, wcslen(source) + 1);
}

wchar_t *wcscat(wchar_t *target, const wchar_t *source) {
    wcscpy(target + wcslen(target), source);
    return target;
}

int wcsncmp(const wchar_t *left, const wchar_t *right, size_t limit) {
    for (; limit > 0 && (*left != 0 || *right != 0); --limit, ++left, ++right) {
        if (*left != *right) return *left < *right ? -1 : 1;
    }
    return 0;
}

int wcscmp(const wchar_t *left, const wchar_t *right) {
    return wcsncmp(left, right, (size_t)-1);
}

wchar_t *wcschr(const wchar_t *text, wchar_t character) {
    while (*text != character && *text != 0) ++text;
    return *text == character ? (wchar_t *)text : NULL;
}

wchar_t *wcsstr(const wchar_t *text, const wchar_t *wanted) {
    for (size_t length = wcslen(wanted); wcsncmp(text, wanted, length) != 0; ++text) {
        if (*text == 0) return NULL;
    }
    return (wchar_t *)text;
}
