// Corners of the library that course programs stray into, and the small headers of C17.
#include <ctype.h>
#include <errno.h>
#include <iso646.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

static noreturn void finish(void) { exit(0); }

int main(void) {
    int minus_one[] = {-1}, all_ones[] = {255};
    printf("%d\n", memcmp(minus_one, all_ones, sizeof all_ones) == 0);

    errno = 0;
    strtol("99999999999999999999", NULL, 10);
    printf("%d %s\n", errno == ERANGE and not ferror(stdin), strerror(ERANGE));
    printf("%d %d\n", div(-7, 2).rem, alignof(char) == 1);

    int count = 0;
    printf("abc%n", &count);
    printf(" %d %'d\n", count, 1234567);

    getchar();
    printf("%d ", feof(stdin) != 0);
    clearerr(stdin);
    printf("%d\n", feof(stdin) != 0);
    ungetc('a', stdin);
    ungetc('b', stdin);
    putchar(getchar());
    putchar(getchar());

    for (int code = -128; code < 256; code += 9) printf(" %d %d", toupper(code), tolower(code));
    printf("\n%d %d %d\n", toupper((char)0xE4), tolower(-2), toupper(EOF));
    finish();
}
