// Each format against each input, and the functions that read standard input.
#include <stdio.h>
#include <string.h>

int main(void) {
    const char *inputs[] = {"", " ", "42", "  -17 5", "+3x", "0x1F 010", "12345", "-", "abc", "1,2", "1 , 2",
                            "7%8", "\n\t9\n", "08 9", "2147483647 -2147483648"};
    const char *numbers[] = {"%d%d", "%i %i", "%2d%2d", "%x%o", "%u", "%d,%d", "%d ,%d", "%*d%d", "%d%%%d", "%d%n", "a%d"};
    const char *texts[] = {"%s%s", "%2s%1s", "%c%c", " %c %c", "%2c", "%[0-9]%[^,]", "%[^\n]", "%3[a-c]", "%[]-]", "%*s%s"};
    for (int i = 0; i < 15; i++) {
        for (int f = 0; f < 11; f++) {
            int a = -99, b = -99;
            int count = sscanf(inputs[i], numbers[f], &a, &b);
            printf("%d %s: %d %d %d\n", i, numbers[f], count, a, b);
        }
        for (int f = 0; f < 10; f++) {
            char a[40] = "", b[40] = "";
            int count = sscanf(inputs[i], texts[f], a, b);
            printf("%d text %d: %d [%s] [%s]\n", i, f, count, a, b);
        }
    }
    long big;
    short little;
    signed char tiny;
    unsigned natural;
    sscanf("9223372036854775807 70000 200 -1", "%ld %hd %hhd %u", &big, &little, &tiny, &natural);
    printf("%ld %d %d %u\n", big, little, tiny, natural);

    int number;
    char line[8];
    printf("%d ", scanf("%d", &number));
    printf("%d ", scanf("%d", &number));
    printf("%d %c\n", number, getchar());
    ungetc('!', stdin);
    while (fgets(line, sizeof line, stdin)) printf("[%s]%d", line, (int)strlen(line));
    printf("%d ", getchar());
    printf("%d %d\n", scanf("%d", &number), feof(stdin) != 0);
}
// stdin: 12 x rest of the line
// stdin:
// stdin: exactly
