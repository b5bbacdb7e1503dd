// A linked list on the heap
// Watch each new node point to the
// old head, and p walk along.
#include <stdio.h>
#include <stdlib.h>

typedef struct node {
    int value;
    struct node *next;
} Node;

Node *push(Node *list, int value) {
    Node *n = malloc(sizeof(Node));
    n->value = value;
    n->next = list;
    return n;
}

int main(void) {
    Node *head = NULL;
    for (int k = 4; k > 0; k--)
        head = push(head, k * k);
    int sum = 0;
    for (Node *p = head; p; p = p->next)
        sum += p->value;
    printf("%d\n", sum);
    while (head != NULL) {
        Node *rest = head->next;
        free(head);
        head = rest;
    }
}
