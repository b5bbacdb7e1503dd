// Dijkstra's algorithm with adjacency lists and a binary heap that grows by realloc.
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct edge {
    int to, weight;
    struct edge* next;
} Edge;

typedef struct {
    int vertex, distance;
} Item;

typedef struct {
    Item* items;
    int size, capacity;
} Heap;

static inline void swap(Item* a, Item* b) {
    Item t = *a;
    *a = *b;
    *b = t;
}

void push(Heap* h, Item item) {
    if (h->size == h->capacity) {
        h->capacity = h->capacity ? h->capacity * 2 : 1;
        h->items = (Item*)realloc(h->items, h->capacity * sizeof(Item));
    }
    int i = h->size++;
    h->items[i] = item;
    while (i > 0 && h->items[(i - 1) / 2].distance > h->items[i].distance) {
        swap(h->items + i, h->items + (i - 1) / 2);
        i = (i - 1) / 2;
    }
}

Item pop(Heap* h) {
    Item top = h->items[0];
    h->items[0] = h->items[--h->size];
    for (int i = 0, child; (child = 2 * i + 1) < h->size; i = child) {
        if (child + 1 < h->size && h->items[child + 1].distance < h->items[child].distance) child++;
        if (h->items[i].distance <= h->items[child].distance) break;
        swap(&h->items[i], &h->items[child]);
    }
    return top;
}

void connect(Edge* graph[], int from, int to, int weight) {
    Edge* e = malloc(sizeof(Edge));
    *e = (Edge){to, weight, graph[from]};
    graph[from] = e;
}

void dijkstra(int n, Edge* graph[n], int distance[n], int before[n]) {
    bool done[n];
    for (int v = 0; v < n; v++) {
        done[v] = false;
        distance[v] = v == 0 ? 0 : INT_MAX;
        before[v] = -1;
    }
    Heap heap = {NULL, 0, 0};
    push(&heap, (Item){0, 0});
    while (heap.size > 0) {
        int v = pop(&heap).vertex;
        if (done[v]) continue;
        done[v] = true;
        for (Edge* e = graph[v]; e != NULL; e = e->next) {
            if (distance[v] + e->weight >= distance[e->to]) continue;
            distance[e->to] = distance[v] + e->weight;
            before[e->to] = v;
            push(&heap, (Item){e->to, distance[e->to]});
        }
    }
    free(heap.items);
}

void print_path(const int* before, int v) {
    if (before[v] >= 0) print_path(before, before[v]);
    printf(" %c", 'A' + v);
}

int main(int argc, char* argv[]) {
    int n, weight;
    char from, to;
    if (argc > 1 || argv[0] == NULL || scanf("%d", &n) != 1) return 1;
    Edge** graph = calloc(n, sizeof *graph);
    int distance[n], before[n];
    while (scanf(" %c-%c:%d", &from, &to, &weight) == 3) {
        connect(graph, from - 'A', to - 'A', weight);
        connect(graph, to - 'A', from - 'A', weight);
    }
    dijkstra(n, graph, distance, before);
    for (int v = 0; v < n; v++) {
        distance[v] == INT_MAX ? printf("  -:") : printf("%3d:", distance[v]);
        print_path(before, v);
        puts("");
        for (Edge* e; (e = graph[v]); free(e)) graph[v] = e->next;
    }
    free(graph);
}
// stdin: 7
// stdin: A-B:7 A-C:9 A-F:14 B-C:10 B-D:15
// stdin: C-D:11 C-F:2 D-E:6 E-F:9
