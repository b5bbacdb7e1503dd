// Reading input
// Type two numbers into the console.
// Watch scanf write through &a and &b,
// then step back: it never asks twice.
#include <stdio.h>

int main(void) {
    int a, b;
    printf("Two numbers, please:\n");
    if (scanf("%d %d", &a, &b) == 2)
        printf("%d\n", a + b);
}
