#include <string.h>

char *strsep(char **rest, const char *separators) {
    char *token = *rest;
    if (token == NULL) return NULL;
    *rest = strpbrk(token, separators);
    if (*rest != NULL) *(*rest)++ = '\0';
    return token;
}
