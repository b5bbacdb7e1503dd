// Adjacency lists inside a struct, and a matrix whose rows are blocks.
#include <stdlib.h>
struct edge { int to; struct edge *more; };
struct graph { int size; struct edge *from[4]; };
void connect(struct graph *g, int a, int b) {
    struct edge *e = malloc(sizeof *e);
    e->to = b;
    e->more = g->from[a];
    g->from[a] = e;
}
int main(void) {
    struct graph g = {4};
    connect(&g, 0, 1); connect(&g, 0, 2); connect(&g, 2, 3);
    int **m = malloc(3 * sizeof *m);
    for (int i = 0; i < 3; i++) {
        m[i] = calloc(4, sizeof(int));
        m[i][i] = 1;
    }
    return 0;
}
