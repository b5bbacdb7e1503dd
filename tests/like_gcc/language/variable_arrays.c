#include <stdio.h>
#include <stdlib.h>

static int trace(int n, int m[n][n]);
static void fill(int rows, int columns, double (*)[*]);

static void fill(int rows, int columns, double grid[][columns]) {
    for (int r = 0; r < rows; r++) {
        for (int c = 0; c < columns; c++) grid[r][c] = r + c / 10.0;
    }
}

static int trace(int n, int m[n][n]) {
    int sum = 0;
    // The rows keep the length that they had on entry.
    for (; n > 0; n--) sum += m[n - 1][n - 1];
    return sum;
}

static int depth(int n) {
    int cube[n][2][n + 1];
    cube[n - 1][1][n] = n;
    return (n > 1 ? depth(n - 1) : 0) + cube[n - 1][1][n];
}

int main(void) {
    int n = 3, m = 4;
    double grid[n][m];
    fill(n, m, grid);
    m = 100;
    printf("%g %zu %zu\n", grid[2][3], sizeof grid / sizeof grid[0], sizeof grid[0] / sizeof grid[0][0]);

    double (*row)[4] = grid;
    printf("%g %td\n", (*++row)[2], &grid[2] - grid);

    typedef int square[n][n];
    n++;
    square numbers;
    for (int i = 0; i < 9; i++) numbers[i / 3][i % 3] = i;
    printf("%d %d\n", trace(3, numbers), depth(4));

    int (*heap)[n] = malloc(2 * sizeof *heap);
    heap[1][3] = 7;
    printf("%d\n", *(*(heap + 1) + 3));
    free(heap);

    // Each round gives its array back, or the stack would run out.
    long total = 0;
    for (int round = 1; round < 400; round++) {
        int plane[250][round];
        plane[249][round - 1] = round;
        if (round % 2 == 0) continue;
        total += plane[249][round - 1];
    }
    printf("%ld\n", total);
}
