// A cast does not hide the type of the elements from memset and memcmp, and neither does a struct.
#include <stdio.h>
#include <string.h>

struct point { int x, y; };

int main(void) {
    int grid[2][2];
    memset((char *)grid, 1, sizeof grid);
    printf("%d\n", grid[1][1]);
    memset((void *)grid, 0x3f, sizeof grid);
    printf("%d\n", grid[1][0]);

    struct point p = {255, 0}, q = {-1, 0};
    printf("%d %d\n", memcmp(&p, &q, sizeof p) != 0, memcmp(&p, &p, sizeof p));
    memset(&p, 0xFF, sizeof p);
    printf("%d\n", p.y);
}
