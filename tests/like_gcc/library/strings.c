// string.h, ctype.h and stdlib.h on pairs of edge cases.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int sign(int n) { return (n > 0) - (n < 0); }
static long place(const char *found, const char *start) { return found ? found - start : -1; }
static int ascending(const void *a, const void *b) { return sign(*(const int *)a - *(const int *)b); }

int main(void) {
    const char *words[] = {"", "a", "ab", "abc", "abd", "b", "cabab", "A", "\xe4", "a b"};
    for (int i = 0; i < 10; i++) {
        for (int j = 0; j < 10; j++) {
            const char *a = words[i], *b = words[j];
            char buffer[16] = "zzzzzzzzzzzzzzz";
            printf("%d %d %ld %ld %ld %ld %zu %zu", sign(strcmp(a, b)), sign(strncmp(a, b, 2)), place(strstr(a, b), a),
                   place(strchr(a, *b), a), place(strrchr(a, *b), a), place(strpbrk(a, b), a), strspn(a, b), strcspn(a, b));
            strncpy(buffer, a, 3);
            for (int k = 0; k < 4; k++) printf(" %d", buffer[k]);
            printf(" %zu", strlen(strncat(strcat(strcpy(buffer, a), b), b, 2)));
            printf(" %d %ld\n", sign(memcmp(buffer, a, strlen(a))), place(memchr(a, *b, strlen(a)), a));
        }
    }
    char moved[] = "abcdef";
    memmove(moved + 1, moved, 4);
    memmove(moved, moved + 2, 3);
    puts(memset(moved + 4, '-', 1));
    puts(moved);
    char list[] = ",,one, two,,three ";
    for (char *token = strtok(list, ", "); token; token = strtok(NULL, ", ")) printf("<%s>", token);
    for (int c = EOF; c < 256; c++) {
        printf("%d%d%d%d%d%d%d%d%d%d%d %d %d\n", !isalnum(c), !isalpha(c), !iscntrl(c), !isdigit(c), !isgraph(c), !islower(c),
               !isprint(c), !ispunct(c), !isspace(c), !isupper(c), !isxdigit(c), tolower(c), toupper(c));
    }
    const char *numbers[] = {"", "  12z", "-0x1f", "0x", "+", "077", "9223372036854775808", "-9223372036854775809", "zz", "1 2"};
    int bases[] = {0, 2, 10, 16, 36};
    for (int i = 0; i < 10; i++) {
        for (int b = 0; b < 5; b++) {
            char *end;
            long value = strtol(numbers[i], &end, bases[b]);
            printf("%ld %ld %lu; ", value, place(end, numbers[i]), strtoul(numbers[i], NULL, bases[b]));
        }
        printf("%ld\n", atol(numbers[i]));
    }
    int values[50];
    printf("%d %d %d %ld\n", rand(), atoi(" -42x"), abs(-3), labs(-5000000000));
    srand(7);
    for (int k = 0; k < 50; k++) values[k] = rand() % 100;
    qsort(values, 50, sizeof values[0], ascending);
    for (int k = 0; k < 50; k++) printf("%d ", values[k]);
    int absent = 100;
    printf("%d\n", *(int *)bsearch(&values[7], values, 50, sizeof(int), ascending) + !bsearch(&absent, values, 50, sizeof(int), ascending));
}
