// Arrays of two dimensions: a product, and a table of edit distances.
#include <stdio.h>

#define N 200

int a[N][N], b[N][N], c[N][N];

int main(void) {
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            a[i][j] = (i + j) % 10;
            b[i][j] = i * j % 7;
        }
    }
    long total = 0;
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            int sum = 0;
            for (int k = 0; k < N; k++) sum += a[i][k] * b[k][j];
            total += sum;
        }
    }
    for (int row = 0; row < N; row++) {
        for (int i = 0; i < N; i++) c[i][0] = c[0][i] = i;
        for (int i = 1; i < N; i++) {
            for (int j = 1; j < N; j++) {
                int best = c[i - 1][j - 1] + (a[row][i] != b[row][j]);
                if (c[i - 1][j] + 1 < best) best = c[i - 1][j] + 1;
                if (c[i][j - 1] + 1 < best) best = c[i][j - 1] + 1;
                c[i][j] = best;
            }
        }
        total += c[N - 1][N - 1];
    }
    printf("%ld\n", total);
    return 0;
}
