#include <stdio.h>
#include <stdlib.h>
struct stack { int items[4], top; };
static int counter;
static int pop(struct stack *s) { return s->items[--s->top]; }
static int next(void) { return ++counter; }
static int twice_next(void) { return 2 * next(); }
static int set(int *p) { return *p = 5; }
static int larger(int a, int b) { return a > b ? a : b; }
int main(void) {
    struct stack s = {{1, 2, 3, 4}, 4};
    int i = 0, row[3] = {0};
    printf("%d %d\n", i, i++); // expect warning: order: the order of these arguments matters, since one of them changes 'i'
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%d %d\n", pop(&s), pop(&s));
    // expect warning: order: the order of these arguments matters, since one of them changes 's'
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%d %d\n", twice_next(), counter);
    // expect warning: order: the order of these arguments matters, since one of them changes 'counter'
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%d %d\n", i, set(&i));
    // expect warning: order: the order of these arguments matters, since one of them changes 'i'
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%d %d\n", rand() > 0, rand() > 0);
    // expect warning: order: the order of these arguments matters, since one of them draws a random number
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%d %d\n", puts("a"), puts("b"));
    // expect warning: order: the order of these arguments matters, since one of them prints
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    i = larger(getchar(), getchar());
    // expect warning: order: the order of these arguments matters, since one of them reads input
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    i = i++ * i++; // expect warning: order: this expression changes 'i' and also uses it, in an order that C leaves open
    // expect hint: each compiler may give another result; use separate statements
    row[i] = i++; // expect warning: order: this expression changes 'i' and also uses it, in an order that C leaves open
    // expect hint: each compiler may give another result; use separate statements
    // Nothing below depends on the order.
    s.items[s.top++] = i++;
    i = larger(next(), next());
    i = larger(i++, 0);
    printf("%d %d\n", i++ && i, larger(counter, row[0]));
}
// expect: 0 0
// expect: 4 3
// expect: 2 1
// expect: 1 5
// expect: 1 1
// expect: a
// expect: b
// expect: 2 2
// expect: 1 3
