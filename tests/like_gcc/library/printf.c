// The conversions of printf, on every combination of flags, width and precision below.
#include <limits.h>
#include <stdio.h>

int main(void) {
    const char *flags[] = {"", "-", "+", " ", "0", "#", "-+", "+0", "#0", "- 0"};
    const char *sizes[] = {"", "1", "7", ".0", ".3", "8.4", "3.9"};
    const char *narrow[] = {"d", "i", "u", "x", "X", "o", "hd", "hhd", "hu", "hhx"};
    const char *wide[] = {"ld", "lld", "lu", "llx", "zu", "lo", "jd", "td"};
    long values[] = {0, 1, -1, 42, 200, -70000, INT_MAX, INT_MIN, LONG_MAX, LONG_MIN};
    char format[32];
    for (int f = 0; f < 10; f++) {
        for (int s = 0; s < 7; s++) {
            for (int c = 0; c < 18; c++) {
                sprintf(format, "[%%%s%s%s]", flags[f], sizes[s], c < 10 ? narrow[c] : wide[c - 10]);
                fputs(format, stdout);
                for (int v = 0; v < 10; v++) c < 10 ? printf(format, (int)values[v]) : printf(format, values[v]);
                putchar('\n');
            }
        }
    }
    printf("[%s][%8s][%-8s][%.2s][%5.0s][%.*s][%*s][%*s]\n", "abc", "abc", "abc", "abc", "abc", -1, "abc", 5, "a", -5, "a");
    printf("[%c][%3c][%-3c][%%][%c]\n", 'a', 'b', 'c', 256 + 'd');
    printf("[%*.*d][%p]\n", 6, 3, 5, (void *)0);
    printf(" %d\n", printf("%s", ""));
    printf(" %d\n", printf("%5d|", 1));
    char small[8] = "xxxxxxx";
    printf("%d %s\n", snprintf(small, 4, "%d", 123456), small);
    printf("%d %s\n", snprintf(small, 1, "abc"), small);
    printf("%d\n", snprintf(NULL, 0, "%ld", LONG_MIN));
    printf("%d\n", putchar('x'));
    fprintf(stdout, "%s\n", "end");
}
