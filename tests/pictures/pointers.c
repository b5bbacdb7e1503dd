// Pointers to variables, into arrays and strings, and to what is gone.
#include <string.h>
int total = 3;
const char *names[] = {"Ada", "Grace"};
int *dead(void) { int x = 1; int *p = &x; return p; }
void swap(int *a, int *b) {
    int t = *a;
    *a = *b;
    *b = t;
}
int main(void) {
    int big[100] = {0}, x = 1, y = 2, k = 57;
    char word[32] = "hello", line[64];
    strcpy(line, "a line that is far too long for boxes");
    int *middle = &big[40], *gone = dead(), **twice = &middle;
    char *end = word + 4;
    struct { double re, im; } z = {1.5, -2};
    big[k] = 9;
    swap(&x, &y);
    swap(&total, middle);
    return gone == *twice || *end == 0 || z.re < 0;
}
