#pragma once
#include <stddef.h>
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX 4
typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;
void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *block, size_t size);
void free(void *block);
void exit(int status);
void abort(void);
int abs(int value);
long labs(long value);
long long llabs(long long value);
int atoi(const char *text);
long atol(const char *text);
long long atoll(const char *text);
long strtol(const char *text, char **end, int base);
long long strtoll(const char *text, char **end, int base);
unsigned long strtoul(const char *text, char **end, int base);
unsigned long long strtoull(const char *text, char **end, int base);
int rand(void);
void srand(unsigned seed);
void qsort(void *first, size_t count, size_t size, int (*compare)(const void *, const void *));
void *bsearch(const void *key, const void *first, size_t count, size_t size,
              int (*compare)(const void *, const void *));
void *aligned_alloc(size_t alignment, size_t size);
int atexit(void (*handler)(void));
void _Exit(int status);
int system(const char *command);
char *getenv(const char *name);
div_t div(int dividend, int divisor);
ldiv_t ldiv(long dividend, long divisor);
lldiv_t lldiv(long long dividend, long long divisor);
double atof(const char *text);
float strtof(const char *text, char **end);
double strtod(const char *text, char **end);
long double strtold(const char *text, char **end);
#ifndef __STRICT_ANSI__
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
void *alloca(size_t size);
long random(void);
void srandom(unsigned seed);
char *itoa(int value, char *target, int base);
char *_itoa(int value, char *target, int base);
char *ltoa(long value, char *target, int base);
int _itoa_s(int value, char *target, size_t capacity, int base);
#endif
void __exit_after_handlers(int status);
