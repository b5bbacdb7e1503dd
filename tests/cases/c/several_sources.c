// flags: parts/counter.c -DSTART=2 -D VERBOSE -- one "two words"
#include <stdio.h>
static int count = START;
extern int shared;
int next(void);
static int step(void) { return VERBOSE; }
int main(int argc, char **argv) {
    printf("%d %d %d %d %s\n", count + step(), next(), shared, argc, argv[2]);
}
// expect: 3 110 7 3 two words
