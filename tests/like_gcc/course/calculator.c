// A recursive-descent calculator with variables.
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum kind { NUMBER, NAME, MARK, END };

struct token {
    enum kind kind;
    union {
        long number;
        char letter;
    } as;
};

static const char *cursor;
static struct token current;
static long variables[26];
static bool failed;

static long expression(void);

static void advance(void) {
    while (isspace((unsigned char)*cursor)) cursor++;
    if (*cursor == '\0') {
        current.kind = END;
    } else if (isdigit((unsigned char)*cursor)) {
        current = (struct token){NUMBER, {.number = 0}};
        do {
            current.as.number = current.as.number * 10 + (*cursor++ - '0');
        } while (isdigit((unsigned char)*cursor));
    } else {
        current.kind = islower((unsigned char)*cursor) ? NAME : MARK;
        current.as.letter = *cursor++;
    }
}

static bool accept(char mark) {
    if (current.kind != MARK || current.as.letter != mark) return false;
    advance();
    return true;
}

static long fail(const char *why) {
    if (!failed) printf("error: %s\n", why);
    failed = true;
    return 1;
}

static long atom(void) {
    struct token first = current;
    if (accept('-')) return -atom();
    if (accept('(')) {
        long inner = expression();
        return accept(')') ? inner : fail("missing )");
    }
    advance();
    if (first.kind == NUMBER) return first.as.number;
    if (first.kind != NAME) return fail("a value is missing");
    long *slot = variables + (first.as.letter - 'a');
    return accept('=') ? (*slot = expression()) : *slot;
}

static long power(void) {
    long base = atom(), result = 1;
    if (!accept('^')) return base;
    for (long exponent = power(); exponent > 0; exponent--) result *= base;
    return result;
}

static long term(void) {
    long value = power();
    for (;;) {
        if (accept('*')) {
            value *= power();
        } else if (accept('/')) {
            long divisor = power();
            value /= divisor ? divisor : fail("division by zero");
        } else {
            return value;
        }
    }
}

static long expression(void) {
    long value = term();
    while (current.kind == MARK && strchr("+-", current.as.letter)) {
        int sign = current.as.letter == '+' ? 1 : -1;
        advance();
        value += sign * term();
    }
    return value;
}

int main(void) {
    char line[80];
    while (fgets(line, sizeof line, stdin) != NULL) {
        line[strcspn(line, "\n")] = 0;
        cursor = line;
        failed = false;
        advance();
        long value = expression();
        if (!failed) printf("%-20s => %ld\n", line, value);
    }
}
// stdin: 1 + 2 * 3
// stdin: x = 2^3^2 - 12
// stdin: (x + 1) * -x / 7
// stdin: 2^40
// stdin: 1 / (x - 500)
// stdin: (1 +
