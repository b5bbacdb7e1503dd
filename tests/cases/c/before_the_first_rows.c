// Rows and structs step over address 0, or onto it.
#include <stdio.h>
struct point { int x, y; } points[2][2] = {{{1, 2}, {3, 4}}, {{5, 6}, {7, 8}}};
int main(void) {
    int sum = 0;
    for (struct point *p = points[0] + 1; p >= points[0]; p--) sum += p->y;
    printf("%d\n", sum); // expect: 6
    struct point (*row)[2] = points - 1;
    printf("%d\n", row[2][1].x); // expect: 7
    int *y = &(points[0] - 1)->y;
    printf("%d\n", y[1]); // expect: 1
}
