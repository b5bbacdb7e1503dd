#include <stdio.h>

struct point { int x, y; };
struct shape { char name[6]; struct point corners[3]; union { int radius; long area; }; };
enum colour { RED, GREEN = 5, BLUE };

int sparse[] = {[4] = 1, 2, [1] = 3};
int flat[2][3] = {1, 2, 3, 4};
struct shape shapes[] = {{"tri", {{1, 2}, 3, 4}}, [2] = {.corners[1].y = 9, .name = "last", .area = 7}};
int *middle = &sparse[2] + 2;
const char *names[] = {[BLUE] = "blue", [RED] = "red"};

int sum(const int *values, int count) { return count ? *values + sum(values + 1, count - 1) : 0; }
struct point swapped(struct point p) { return (struct point){.y = p.x, .x = p.y}; }

int main(void) {
    printf("%d %d %d %d\n", (int)(sizeof sparse / sizeof *sparse), *middle, sparse[1], flat[1][0] + flat[1][2]);
    printf("%s %d %s %d %ld\n", shapes[0].name, shapes[0].corners[1].y, shapes[2].name, shapes[2].corners[1].y, shapes[2].area);
    printf("%s %d %d\n", names[BLUE], names[1] == NULL, sum((int[]){1, 2, 3}, 3));
    for (int k = 0; k < 2; k++) {
        static int calls = 10;
        int fresh[3] = {k};
        struct shape copy = shapes[0];
        fresh[2] += calls++;
        copy.corners[0] = swapped(swapped(swapped(copy.corners[0])));
        printf("%d %d %d\n", fresh[2], copy.corners[0].x, shapes[0].corners[0].x);
    }
}
