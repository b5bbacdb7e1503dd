#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct vector { void *data; size_t element, length; };
static void swap(void *left, void *right, size_t size) {
    unsigned char *a = left, *b = right;
    for (size_t i = 0; i < size; i++) {
        unsigned char kept = a[i];
        a[i] = b[i];
        b[i] = kept;
    }
}
static void clear(int *row, size_t size) { memset(row, 0, size); }
int main(void) {
    int row[] = {1, 2, 3, 4};
    char name[20] = "Ada";
    size_t count = sizeof row;
    count /= sizeof row[0];
    size_t room = 8 * sizeof(int);
    struct vector vector = {malloc(room), sizeof(int), 0};
    memcpy(vector.data, row, sizeof row / 2);
    memmove(row, row + 1, 2 * vector.element);
    swap(&row[0], &row[3], sizeof(int));
    if (vector.element > 0) printf("%zu %zu %zu %d\n", count, sizeof name, sizeof row / sizeof(int), row[0]);
    clear(row, sizeof row);
    free(vector.data);
}
// expect: 4 20 4 4
