// The library of Harvard's course CS50. Each function shows its prompt until it gets a line that fits.
#pragma once
#include <float.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
typedef char *string;
char *__get_kept_line(void);
string get_string(const char *prompt, ...);
char get_char(const char *prompt, ...);
int get_int(const char *prompt, ...);
long get_long(const char *prompt, ...);
long long get_long_long(const char *prompt, ...);
float get_float(const char *prompt, ...);
double get_double(const char *prompt, ...);
