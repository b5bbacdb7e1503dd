// Strings: the library, and loops over characters.
#include <stdio.h>
#include <string.h>

int is_palindrome(const char *s) {
    const char *end = s + strlen(s) - 1;
    while (s < end) {
        if (*s++ != *end--) return 0;
    }
    return 1;
}

int hash(const char *s) {
    int h = 0;
    for (int i = 0; s[i] != '\0'; i++) h = (h * 31 + s[i]) % 1000003;
    return h;
}

int main(void) {
    char number[16], line[64];
    int total = 0;
    for (int n = 0; n < 500000; n++) {
        sprintf(number, "%d", n);
        strcpy(line, "the number is ");
        strcat(line, number);
        total = (total + hash(line) + is_palindrome(number) + (strstr(line, "42") != NULL)) % 1000003;
    }
    printf("%d\n", total);
    return 0;
}
