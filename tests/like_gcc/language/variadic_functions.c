#include <stdarg.h>
#include <stdio.h>

struct pair { int a; double b; };

static double mean(int count, ...) {
    va_list list, again;
    va_start(list, count);
    va_copy(again, list);
    double sum = 0;
    for (int i = 0; i < count; i++) sum += va_arg(list, double);
    if (count > 0) printf("first %g, ", va_arg(again, double));
    va_end(again);
    va_end(list);
    return count > 0 ? sum / count : 0;
}

static void show_list(const char *kinds, va_list list) {
    for (; *kinds; kinds++) {
        if (*kinds == 'i') printf("%d ", va_arg(list, int));
        if (*kinds == 's') printf("%s ", va_arg(list, char *));
        if (*kinds == 'p') printf("%g ", va_arg(list, struct pair).b);
    }
    puts("");
}

static void show(const char *kinds, ...) {
    va_list list;
    va_start(list, kinds);
    show_list(kinds, list);
    va_end(list);
}

static int note(const char *format, ...) {
    va_list list;
    va_start(list, format);
    char text[40];
    int length = vsnprintf(text, sizeof text, format, list);
    va_end(list);
    puts(text);
    return length;
}

static long sum_down(int n, ...) {
    va_list list;
    va_start(list, n);
    long inner = n > 0 ? sum_down(n - 1, (long)n) : 0;
    inner += va_arg(list, long);
    va_end(list);
    return inner;
}

int main(void) {
    printf("%g\n", mean(3, 1.0f, 2.0, mean(0) + 6));
    show("ipsi", 'a', (struct pair){1, 2.5}, "text", (short)-3);
    void (*pointer)(const char *, ...) = show;
    pointer("ii", 1, 2);
    int (*print)(const char *, ...) = printf;
    print("%d %ld\n", note("%5.1f|%*d|%s", 2.25, 4, 7, "end"), sum_down(4, 10L));
}
