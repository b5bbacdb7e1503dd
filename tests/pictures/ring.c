// A ring behind a header, from which one node is then removed.
#include <stdlib.h>
struct seat { struct seat *weiter; char name[8]; };
struct ring { struct seat *last, *first; int size; };
int main(void) {
    struct ring *ring = calloc(1, sizeof *ring);
    for (int i = 0; i < 4; i++) {
        struct seat *s = calloc(1, sizeof *s);
        s->name[0] = (char)('A' + i);
        if (ring->size++ == 0) ring->first = s; else ring->last->weiter = s;
        ring->last = s;
    }
    ring->last->weiter = ring->first;
    struct seat *gone = ring->first->weiter;
    ring->first->weiter = gone->weiter;
    free(gone);
    return 0;
}
