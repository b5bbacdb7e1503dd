#include <stdio.h>
int area(w, h) // expect warning: old-c: these parameters are declared in the old style
// expect hint: write each type before its name, inside the parentheses
int w, h;
{
    return w * h;
}
int main(void) {
    printf("%d\n", area(3, 4));
    return 0;
}
// expect: 12
