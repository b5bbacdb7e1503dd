// A search tree whose members have names that say nothing, with the link to the parent first.
#include <stdlib.h>
struct knoten { struct knoten *o; int w; struct knoten *a, *b; };
struct knoten *insert(struct knoten *at, struct knoten *above, int w) {
    if (at == NULL) {
        at = calloc(1, sizeof *at);
        at->o = above;
        at->w = w;
    } else if (w < at->w) {
        at->a = insert(at->a, at, w);
    } else {
        at->b = insert(at->b, at, w);
    }
    return at;
}
int main(void) {
    int keys[] = {50, 30, 70, 20, 40, 80};
    struct knoten *root = NULL;
    for (int i = 0; i < 6; i++) root = insert(root, NULL, keys[i]);
    return 0;
}
