// Older textbooks store numbers with these two.
#include <stdio.h>

int putw(int number, FILE *stream) {
    return __write_records(&number, sizeof number, 1, stream) == 1 ? 0 : EOF;
}

int getw(FILE *stream) {
    int number;
    return __read_records(&number, sizeof number, 1, stream) == 1 ? number : EOF;
}
