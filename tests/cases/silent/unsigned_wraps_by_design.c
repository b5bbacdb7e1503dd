#include <limits.h>
int main(void) {
    unsigned u = UINT_MAX;
    unsigned long hash = 14695981039346656037UL;
    char c = 127;
    c++;
    hash *= 1099511628211UL;
    return (u + 1) + (INT_MIN + INT_MAX + 1) + (hash == 0) + (c != -128);
}
