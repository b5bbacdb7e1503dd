/* A tiny stack machine with an assembler, written with X macros and a table of functions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPERATIONS(X) X(push) X(add) X(mul) X(dup) X(swap) X(over) X(drop) X(jnz) X(out) X(rot)
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

struct machine {
    long long stack[16];
    long long *top;
    int pc;
};

#define POP (*--m->top)
#define PUSH(value)                 \
    do {                            \
        long long pushed = (value); \
        *m->top++ = pushed;         \
    } while (0)
#define DEFINE(name) static void do_##name(struct machine *m, int operand)

DEFINE(push) { PUSH(operand); }
DEFINE(dup) { PUSH(m->top[-1]); (void)operand; }
DEFINE(over) { PUSH(m->top[-2]); (void)operand; }
DEFINE(drop) { m->top -= 1 + operand; }
DEFINE(out) { printf("%lld%c", POP, operand ? '\n' : ' '); }

DEFINE(add) {
    long long right = POP;
    m->top[-1] += right + operand;
}

DEFINE(mul) {
    long long right = POP;
    m->top[-1] *= right + operand;
}

DEFINE(swap) {
    long long *a = m->top - 1, *b = a - 1 - operand;
    *a ^= *b;
    *b ^= *a;
    *a ^= *b;
}

DEFINE(rot) {
    do_swap(m, operand);
    do_swap(m, 1);
}

DEFINE(jnz) {
    if (POP) m->pc = operand;
}

static const struct operation {
    const char *name;
    void (*run)(struct machine *, int);
} operations[] = {
#define ENTRY(name) {#name, do_##name},
    OPERATIONS(ENTRY)
#undef ENTRY
};

struct instruction {
    const struct operation *operation;
    int operand;
};

static int assemble(char *text, struct instruction *code) {
    struct instruction *next = code;
    for (char *word = strtok(text, " \n"); word; word = strtok(NULL, " \n")) {
        char *colon = strchr(word, ':');
        next->operand = colon ? (int)strtol(colon + 1, NULL, 0) : 0;
        if (colon) *colon = 0;
        size_t i = COUNT(operations);
        while (i-- && strcmp(operations[i].name, word))
            ;
        if (i == (size_t)-1) {
            printf("unknown: \"%s\"\n", word);
            exit(3);
        }
        next++->operation = &operations[i];
    }
    return next - code;
}

int main(void) {
    char line[200];
    while (fgets(line, sizeof line, stdin)) {
        struct instruction code[40];
        struct machine m = {.pc = 0};
        int length = assemble(line, code);
        unsigned steps = 0;
        for (m.top = m.stack; m.pc < length; steps++) {
            struct instruction now = code[m.pc++];
            now.operation->run(&m, now.operand);
        }
        printf("(%u steps, %td left)\n", steps, m.top - m.stack);
    }
    return 0;
}
// stdin: push:1 push:20 swap over mul swap push:-1 add dup jnz:2 drop out:1
// stdin: push:0x10 push:010 push:3 rot out out out:1
// stdin: push:1 pull
