#include <stdbool.h>
#include <stdio.h>

enum colour { red, green, blue };
struct flags {
    unsigned small : 3;
    int negative : 4;
    unsigned : 2;
    bool truth : 1;
    enum colour colour : 2;
    unsigned long wide : 40;
    unsigned whole : 32;
};
static struct flags fixed = {9, 9, 2, blue, -1, -1};

static void show(struct flags f) {
    printf("%d %d %d %d %lx %u\n", f.small, f.negative, f.truth, f.colour, (unsigned long)f.wide, f.whole);
}

int main(void) {
    show(fixed);
    int eight = 8;
    struct flags f = {eight + 2, eight, eight}, *p = &f;
    show(f);
    printf("%d ", f.small = eight + 7);
    printf("%d ", ++p->small);
    printf("%d ", p->negative--);
    printf("%d ", f.negative += 3);
    // A narrow unsigned field becomes an int, but one of 32 bits stays unsigned.
    printf("%d %d\n", f.small - 1 < 0, f.whole - 1 < 0);
    f.wide -= 1;
    f.small = 2.9;
    show(f);
}
