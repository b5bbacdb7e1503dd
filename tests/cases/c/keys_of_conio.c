#include <conio.h>
#include <stdio.h>
int main(void) {
    int number, key;
    scanf("%d", &number);
    // The line end behind the number is no key, and neither is that behind a single key.
    putchar(getch());
    putchar(getch());
    while ((key = getch()) != 13) putchar('*');
    char name[10];
    scanf("%d", &number);
    rewind(stdin);
    gets_s(name, sizeof name);
    printf(" %s %d\n", name, getch());
}
// stdin: 5
// stdin: y
// stdin: n
// stdin: secret
// stdin: 7 and more
// stdin: Bob
// stdin:
// expect: yn****** Bob 13
