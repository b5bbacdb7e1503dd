// Each kind of declaration, statement and expression that C has.
#include <stdio.h>
#define TWICE(a) ((a) + (a))

typedef struct point { int x, y; } point;
union cell { long wide; char narrow; };
enum colour { RED, GREEN = 5 };
_Static_assert(GREEN > RED, "in order");
static const char *name = "a\"b\n";
int table[3] = {1, [2] = 3};

point moved(point p, unsigned by) {
    p.x += by;
    return p;
}

int main(void) {
    static short count;
    union cell c = {.narrow = 'c'};
    point p = moved((point){1, 2}, 3u), *q = &p;
    int n = sizeof table / sizeof(int), row[n];
    point (*move)(point, unsigned) = moved;
    for (int k = 0; k < n; ++k) {
        if (!k || (q && k > 1)) continue;
        row[k] = TWICE(-k);
    }
    while (n) n--;
    do ; while (count);
    switch (c.narrow) {
    case 'c': n = q->y ? ~n : (char)*name; break;
    default: goto end;
    }
    printf("%d\n", (move(p, 1), row[1] << 1));
end:
    return 0;
}
