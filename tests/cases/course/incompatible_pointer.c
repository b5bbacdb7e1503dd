#include <stdio.h>
#include <string.h>
struct pet { char name[8]; };
int main(void) {
    struct pet cat = {"tom"};
    printf("%d\n", strcmp(&cat, "tom"));
    // expect warning: old-c: argument 1 of 'strcmp' must be 'const char *', but this is 'struct pet *'
    // expect hint: if that is meant, say so with a cast
    return 0;
}
// expect: 0
