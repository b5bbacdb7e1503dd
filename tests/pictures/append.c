#include <stdio.h>
#include <stdlib.h>

struct node { int value; struct node *prev, *next; };

struct node *append(struct node *tail, int value) {
    struct node *n = malloc(sizeof *n);
    n->value = value;
    n->prev = tail;
    n->next = NULL;
    if (tail) tail->next = n;
    return n;
}

int main(void) {
    int marks[] = {10, 20, 30, 40};
    struct node *head = append(NULL, marks[0]), *tail = head;
    for (int i = 1; i < 4; i++) {
        printf("adding %d\n", marks[i]);
        tail = append(tail, marks[i]);
    }
}
