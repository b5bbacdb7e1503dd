#include <stdio.h>
int x;
long wide;
char word[4];
void never_called(void) {
    printf("%d"); // expect warning: format: '%d' needs 'int', but no argument is left
    printf("%d", x, x); // expect warning: format: the format has no conversion for this argument
    printf("%d", wide); // expect warning: format: '%d' needs 'int', but this is 'long'
    printf("%ld", x); // expect warning: format: '%ld' needs 'long', but this is 'int'
    printf("%s", x); // expect warning: format: '%s' needs 'char *', but this is 'int'
    printf("%p", x); // expect warning: format: '%p' needs a pointer, but this is 'int'; is an '&' missing?
    printf("%*d", word, x); // expect warning: format: '%*d' needs 'int', but this is 'char *'
    printf("%y", x); // expect warning: format: '%y' is no known conversion
    printf("%ls", word); // expect warning: format: '%ls' needs 'int *', but this is 'char *'
    printf("%99999999999d", x); // expect warning: format: '%99999999999d' is wider than an int can count
    printf("100%"); // expect warning: format: '%' is cut off by the end of the format
    scanf("%d", x); // expect warning: format: '%d' needs 'int *', but this is 'int'; is an '&' missing?
    scanf("%hd", &x); // expect warning: format: '%hd' needs 'short *', but this is 'int *'
    scanf("%[a-z", word); // expect warning: format: '%[' lacks its ]
}
int main(void) {}
