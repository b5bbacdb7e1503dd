// Structs as values: passed, returned, copied and sorted.
#include <stdio.h>

#define N 600

typedef struct {
    int x, y;
} Point;

typedef struct {
    int id, area;
    Point corner, size;
} Box;

Point plus(Point a, Point b) {
    Point sum = {a.x + b.x, a.y + b.y};
    return sum;
}

int overlap(const Box *a, const Box *b) {
    Point a_end = plus(a->corner, a->size), b_end = plus(b->corner, b->size);
    return a->corner.x < b_end.x && b->corner.x < a_end.x && a->corner.y < b_end.y && b->corner.y < a_end.y;
}

void sort_by_area(Box boxes[], int count) {
    for (int i = 1; i < count; i++) {
        Box moving = boxes[i];
        int j = i;
        for (; j > 0 && boxes[j - 1].area > moving.area; j--) boxes[j] = boxes[j - 1];
        boxes[j] = moving;
    }
}

int main(void) {
    Box boxes[N];
    int seed = 1, total = 0;
    for (int round = 0; round < 15; round++) {
        for (int i = 0; i < N; i++) {
            seed = (seed * 75 + 74) % 65537;
            Point size = {1 + seed % 40, 1 + seed % 53};
            boxes[i] = (Box){i, size.x * size.y, {seed % 301, seed % 299}, size};
        }
        sort_by_area(boxes, N);
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < i; j++) total += overlap(&boxes[i], &boxes[j]);
        }
        total += boxes[N / 2].id;
    }
    printf("%d\n", total);
    return 0;
}
