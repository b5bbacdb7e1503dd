// Each struct is passed as it was before the later arguments ran, however those reach it.
#include <stdio.h>
struct box { int a, row[2]; } global;
int first(struct box b, int ignored) { return b.a + b.row[0]; }
int set(int *p) { return *p = 99; }
int bump(void) { return global.a = 99; }
int main(void) {
    struct box v = {1}, w = {2}, x = {3}, y = {4}, boxes[1] = {{5}}, z = {6}, *p = &z, late = {7}, other;
    int *later = 0;
    printf("%d\n", first(global, bump())); // expect: 0
    printf("%d\n", first(v, v.a = 99)); // expect: 1
    printf("%d\n", first(w, w.row[0]++)); // expect: 2
    printf("%d\n", first(x, set(&x.a))); // expect: 3
    printf("%d\n", first(y, set(y.row))); // expect: 4
    printf("%d\n", first(boxes[0], boxes[0].a--)); // expect: 5
    printf("%d\n", first(*p, z.a = 99)); // expect: 6
    for (int turn = 0; turn < 2; turn++) {
        if (later) printf("%d\n", first(late, *later = 99)); // expect: 7
        later = &late.a;
    }
    printf("%d\n", first(other = v, other.a = 0)); // expect: 99
    // expect warning: order: the order of these arguments matters, since one of them changes 'other'
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%d\n", first(v.a ? w : x, w.a = 0)); // expect: 3
}
