// Which declaration, and which type?
// Watch the inner a hide the array.
#include <stdio.h>
struct list { int info; struct list *next; };
struct { struct list *c; } *b;
int *a[11];
int f(struct list *l) { return 1; }

int main(void) {
    int n = 40;
    a[1] = &n;
    if (b) return *a[f(b->c)] + 2;
    for (int a = 0; a < 2; a++) n += a;
    printf("%d\n", n);
}
