// At the end of the input, each function gives the greatest value of its type, and get_string a null pointer.
#include <cs50.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *ask(const char *prompt, va_list values) {
    if (prompt != NULL) vprintf(prompt, values);
    return __get_kept_line();
}

// Gives the first line that is made of nothing but these characters, or null. The caller frees it.
static char *ask_for(const char *characters, const char *prompt, va_list values) {
    char *line;
    while ((line = ask(prompt, values)) != NULL && (*line == '\0' || line[strspn(line, characters)] != '\0')) free(line);
    return line;
}

static long ask_whole(long least, long greatest, const char *prompt, va_list values) {
    for (char *line, *end; (line = ask_for("+-0123456789", prompt, values)) != NULL;) {
        errno = 0;
        long number = strtol(line, &end, 10);
        bool fits = *end == '\0' && errno == 0 && number >= least && number < greatest;
        free(line);
        if (fits) return number;
    }
    return greatest;
}

static double ask_real(double greatest, const char *prompt, va_list values) {
    for (char *line, *end; (line = ask_for("+-.0123456789", prompt, values)) != NULL;) {
        double number = strtod(line, &end);
        bool fits = *end == '\0' && number > -greatest && number < greatest;
        free(line);
        if (fits) return number;
    }
    return greatest;
}

string get_string(const char *prompt, ...) {
    return ask(prompt, __further_arguments);
}

char get_char(const char *prompt, ...) {
    for (char *line; (line = ask(prompt, __further_arguments)) != NULL;) {
        if (strlen(line) == 1) return line[0];
    }
    return CHAR_MAX;
}

int get_int(const char *prompt, ...) {
    return ask_whole(INT_MIN, INT_MAX, prompt, __further_arguments);
}

long get_long(const char *prompt, ...) {
    return ask_whole(LONG_MIN, LONG_MAX, prompt, __further_arguments);
}

long long get_long_long(const char *prompt, ...) {
    return ask_whole(LONG_MIN, LONG_MAX, prompt, __further_arguments);
}

float get_float(const char *prompt, ...) {
    return ask_real(FLT_MAX, prompt, __further_arguments);
}

double get_double(const char *prompt, ...) {
    return ask_real(DBL_MAX, prompt, __further_arguments);
}
