#include <stddef.h>
#include <stdio.h>
#include <string.h>
struct item { int count; double price; };
int main(void) {
    int row[3] = {1, 2, 3};
    FILE *file = tmpfile();
    fwrite(row, sizeof row, 1, file);
    printf("%ld\n", ftell(file) / (long)sizeof(int));
    printf("%ld\n", ftell(file));
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    long count = ftell(file) / 4; // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    fseek(file, 4, SEEK_SET);
    // expect warning: bytes: fseek counts cells here and bytes on a PC, so make this size with sizeof
    fseek(file, 2 * sizeof(int), SEEK_SET);
    fclose(file);
    printf("%zu\n", offsetof(struct item, price));
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    char digits[3 * sizeof(int) + 2], *text = "hello";
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    memcpy(digits, text, sizeof text);
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    return count;
}
// expect: 3
// expect: 3
// expect: 1
