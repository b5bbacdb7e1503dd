#include <math.h>
#include <stdio.h>
#include <string.h>
static int stack[4] = {1, 2, 3}, top = 3, memo[4];
static int pop(void) { return stack[--top]; }
static int best(int n) { return n == 0 ? 1 : (memo[n] = best(n - 1) + memo[n - 1]); }
int main(void) {
    char text[10] = "a b";
    double whole = 0;
    stack[top] = pop();
    // expect warning: order: this expression changes 'top' and also uses it, in an order that C leaves open
    // expect hint: each compiler may give another result; use separate statements
    int sum = top + pop();
    // expect warning: order: this expression changes 'top' and also uses it, in an order that C leaves open
    // expect hint: each compiler may give another result; use separate statements
    printf("%g %g\n", modf(2.5, &whole), whole);
    // expect warning: order: the order of these arguments matters, since one of them changes 'whole'
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%s %zu\n", strcat(text, "c"), strlen(text));
    // expect warning: order: the order of these arguments matters, since one of them changes what 'text' leads to
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    printf("%s %s\n", strtok(text, " "), strtok(NULL, " "));
    // expect warning: order: the order of these arguments matters, since one of them moves strtok on
    // expect hint: they are evaluated from left to right here, but from right to left by gcc; use separate statements
    // Nothing below depends on the order.
    top = 3;
    sum = pop() - pop();
    top = pop();
    printf("%s %s %d\n", strcpy(text, "x"), text, sum + best(2));
}
// expect: 0.5 2
// expect: a bc 4
// expect: a bc
// expect: x x 3
