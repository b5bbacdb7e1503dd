// Structs on the heap: malloc, free and pointer chasing.
#include <stdio.h>
#include <stdlib.h>

typedef struct node {
    int key;
    struct node *left, *right;
} Node;

Node *insert(Node *tree, int key) {
    if (tree == NULL) {
        tree = malloc(sizeof(Node));
        tree->key = key;
        tree->left = tree->right = NULL;
    } else if (key < tree->key) {
        tree->left = insert(tree->left, key);
    } else {
        tree->right = insert(tree->right, key);
    }
    return tree;
}

int drain(Node *tree, int depth) {
    if (tree == NULL) return 0;
    int total = depth + drain(tree->left, depth + 1) + drain(tree->right, depth + 1);
    free(tree);
    return total;
}

int main(void) {
    int seed = 1;
    int total = 0;
    for (int round = 0; round < 200; round++) {
        Node *tree = NULL;
        for (int i = 0; i < 2000; i++) {
            seed = (seed * 75 + 74) % 65537;
            tree = insert(tree, seed);
        }
        total += drain(tree, 0);
    }
    printf("%d\n", total);
    return 0;
}
