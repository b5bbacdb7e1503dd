// A tree whose children are in an array.
#include <stdlib.h>
struct trie { int is_word; struct trie *child[26]; };
int main(void) {
    const char *words[] = {"to", "tea", "in"};
    struct trie *root = calloc(1, sizeof *root);
    for (int i = 0; i < 3; i++) {
        struct trie *at = root;
        for (const char *c = words[i]; *c; c++) {
            if (!at->child[*c - 'a']) at->child[*c - 'a'] = calloc(1, sizeof *at);
            at = at->child[*c - 'a'];
        }
        at->is_word = 1;
    }
    return 0;
}
