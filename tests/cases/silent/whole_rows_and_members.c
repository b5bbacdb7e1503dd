#include <string.h>
struct box { int tag; int items[2]; };
int grid[2][3];
int main(void) {
    struct box boxes[2];
    memset(grid, 0, sizeof grid);
    memset(boxes, 0, sizeof boxes);
    struct box *second = boxes + 1;
    return grid[1][2] + second[-1].items[1];
}
