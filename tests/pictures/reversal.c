// A list that grows at its head, is reversed in place, and is freed.
#include <stdlib.h>
struct node { int value; struct node *next; };
int main(void) {
    struct node *head = NULL, *done = NULL;
    for (int i = 1; i <= 5; i++) {
        struct node *n = malloc(sizeof *n);
        n->value = i;
        n->next = head;
        head = n;
    }
    while (head) {
        struct node *rest = head->next;
        head->next = done;
        done = head;
        head = rest;
    }
    while (done) {
        struct node *rest = done->next;
        free(done);
        done = rest;
    }
    return 0;
}
