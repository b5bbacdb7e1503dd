// A binary search tree
// Watch the frames of add follow one
// path from the root down.
#include <stdio.h>
#include <stdlib.h>

typedef struct tree {
    int key;
    struct tree *left, *right;
} Tree;

Tree *add(Tree *t, int key) {
    if (t == NULL) {
        t = calloc(1, sizeof(Tree));
        t->key = key;
    } else if (key < t->key) {
        t->left = add(t->left, key);
    } else {
        t->right = add(t->right, key);
    }
    return t;
}

void drain(Tree *t) {
    if (t == NULL) return;
    drain(t->left);
    printf(" %d", t->key);
    drain(t->right);
    free(t);
}

int main(void) {
    Tree *root = add(NULL, 5);
    add(root, 3);
    add(root, 8);
    add(root, 1);
    add(root, 4);
    add(root, 9);
    printf("sorted:");
    drain(root);
    printf("\n");
}
