// A char, short or int that shares its cell with something wider is tested by its own bits alone.
#include <stdio.h>

union overlay { long whole; unsigned char low; signed char bytes[8]; short half; int words[2]; };

static char first_of(union overlay *p) { return p->bytes[0]; }
static int is_set(unsigned char c) { return c ? 1 : 0; }

int main(void) {
    union overlay u;
    for (int shift = 0; shift <= 32; shift += 8) {
        u.whole = 1L << shift;
        char copy = u.low;
        _Bool truth = u.half;
        int turns = 0;
        if (u.low) turns += 1;
        while (u.half) { turns += 2; break; }
        for (; u.bytes[0];) { turns += 4; break; }
        do turns += 8; while (u.low && turns < 16);
        printf("%d %d %d %d %d", turns, !u.low, u.half || 0, 1 && u.bytes[0], u.words[0] ? 1 : 0);
        printf(" %d %d %d %d %d\n", !copy, truth, !first_of(&u), is_set(u.low), (_Bool)u.low);
    }
}
