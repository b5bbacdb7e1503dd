#pragma once
#include <stddef.h>
void *memcpy(void *target, const void *source, size_t count);
void *memmove(void *target, const void *source, size_t count);
void *memset(void *target, int value, size_t count);
void *__fill(void *target, long value, size_t count);
void *__fill_bytes(void *target, int value, size_t count);
int memcmp(const void *left, const void *right, size_t count);
int __compare(const void *left, const void *right, size_t count, int bits);
int __compare_literals(const char *left, const char *right);
void *memchr(const void *start, int character, size_t count);
size_t strlen(const char *text);
size_t strnlen(const char *text, size_t limit);
char *strcpy(char *target, const char *source);
char *strncpy(char *target, const char *source, size_t capacity);
char *strcat(char *target, const char *source);
char *strncat(char *target, const char *source, size_t limit);
char *strdup(const char *text);
char *strndup(const char *text, size_t limit);
int strcmp(const char *left, const char *right);
int strcoll(const char *left, const char *right);
int strncmp(const char *left, const char *right, size_t limit);
int strcasecmp(const char *left, const char *right);
int strncasecmp(const char *left, const char *right, size_t limit);
char *strchr(const char *text, int character);
char *strrchr(const char *text, int character);
char *strstr(const char *text, const char *wanted);
size_t strspn(const char *text, const char *set);
size_t strcspn(const char *text, const char *set);
char *strpbrk(const char *text, const char *set);
char *strtok(char *text, const char *separators);
char *strerror(int number);
size_t strxfrm(char *target, const char *source, size_t capacity);
#ifndef __STRICT_ANSI__
#define _TRUNCATE ((size_t)-1)
char *strtok_r(char *text, const char *separators, char **rest);
char *strsep(char **rest, const char *separators);
void bzero(void *target, size_t count);
int strcpy_s(char *target, size_t capacity, const char *source);
int strncpy_s(char *target, size_t capacity, const char *source, size_t limit);
int strcat_s(char *target, size_t capacity, const char *source);
int strncat_s(char *target, size_t capacity, const char *source, size_t limit);
int memcpy_s(void *target, size_t capacity, const void *source, size_t count);
int memmove_s(void *target, size_t capacity, const void *source, size_t count);
char *strtok_s(char *text, const char *separators, char **rest);
size_t strnlen_s(const char *text, size_t limit);
char *_strdup(const char *text);
int stricmp(const char *left, const char *right);
int _stricmp(const char *left, const char *right);
int strcmpi(const char *left, const char *right);
int strnicmp(const char *left, const char *right, size_t limit);
int _strnicmp(const char *left, const char *right, size_t limit);
char *strrev(char *text);
char *_strrev(char *text);
char *strupr(char *text);
char *_strupr(char *text);
char *strlwr(char *text);
char *_strlwr(char *text);
#endif
