#include <stdio.h>
#include <string.h>
struct value { int kind; union { int number; double real; char text[8]; } as; };
static void show(const struct value *v) {
    if (v->kind == 0) printf("%d\n", v->as.number);
    if (v->kind == 1) printf("%g\n", v->as.real);
    if (v->kind == 2) puts(v->as.text);
}
int main(void) {
    struct value a = {0, {7}}, b = {1, {.real = 2.5}}, c = {2};
    strcpy(c.as.text, "text");
    show(&a), show(&b), show(&c);
    union { struct { float x, y; }; float both[2]; } point = {{1, 2}};
    union { int whole; unsigned char low; } word = {258};
    printf("%g %d\n", point.both[1], word.low);
}
// expect: 7
// expect: 2.5
// expect: text
// expect: 2 2
