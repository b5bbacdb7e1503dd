// A struct is passed as a copy
// Watch moved change its own p,
// while main's a stays as it is.
#include <stdio.h>

struct point { int x, y; };

struct point moved(struct point p) {
    p.x += 10;
    return p;
}

int main(void) {
    struct point a = {1, 2};
    struct point b = moved(a);
    printf("%d %d\n", a.x, b.x);
}
