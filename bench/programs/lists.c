// Many small heap blocks: a list is built, sorted by merging, and freed.
#include <stdio.h>
#include <stdlib.h>

struct node {
    int value;
    struct node *next;
};

struct node *push(struct node *list, int value) {
    struct node *first = malloc(sizeof *first);
    first->value = value;
    first->next = list;
    return first;
}

struct node *merge(struct node *a, struct node *b) {
    struct node *first = NULL, **end = &first;
    while (a != NULL && b != NULL) {
        if (a->value <= b->value) {
            *end = a;
            a = a->next;
        } else {
            *end = b;
            b = b->next;
        }
        end = &(*end)->next;
    }
    *end = a != NULL ? a : b;
    return first;
}

struct node *sort(struct node *list, int length) {
    if (length == 1) return list;
    struct node *last = list;
    for (int i = 1; i < length / 2; i++) last = last->next;
    struct node *rest = last->next;
    last->next = NULL;
    return merge(sort(list, length / 2), sort(rest, length - length / 2));
}

int main(void) {
    int seed = 1, total = 0;
    for (int round = 0; round < 30; round++) {
        struct node *list = NULL;
        for (int i = 0; i < 20000; i++) {
            seed = (seed * 75 + 74) % 65537;
            list = push(list, seed);
        }
        list = sort(list, 20000);
        while (list != NULL) {
            struct node *next = list->next;
            total = (total * 3 + list->value) % 1000003;
            free(list);
            list = next;
        }
    }
    printf("%d\n", total);
    return 0;
}
