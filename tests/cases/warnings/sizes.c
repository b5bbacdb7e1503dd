#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct buffer { size_t size; };
static int count_of(int *row) { return sizeof row / sizeof row[0]; }
// expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
static void tell(size_t size) { printf("%zu\n", size); }
static int ascending(const void *a, const void *b) { return *(int *)a - *(int *)b; }
int main(void) {
    int row[40] = {0};
    char digits[sizeof(int) * 8 + 1];
    // expect warning: bytes: this size counts cells and not bytes, so 8 times it is not the number of bits
    int bits = sizeof(long) << 3;
    // expect warning: bytes: this size counts cells and not bytes, so 8 times it is not the number of bits
    // expect note in line 16: it is used here
    for (int i = bits - 1; i >= 0; i--) digits[i] = '0';
    tell(sizeof row); // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    // expect note in line 7: it is used here
    struct buffer buffer = {sizeof(double)};
    // expect warning: bytes: this size counts cells and not bytes, so a PC prints another number
    // expect note in line 22: it is used here
    printf("%zu\n", buffer.size);
    if (sizeof(int) == 4 || sizeof(short) < sizeof(long)) puts("a PC");
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    int count = sizeof row / 4; // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    unsigned top = 1u << (8 * sizeof top - 1);
    // expect warning: bytes: this size counts cells and not bytes, so 8 times it is not the number of bits
    char *line = malloc(20);
    strncpy(line, "text", sizeof line);
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    memset(row, 0, 40); // expect warning: bytes: memset counts cells here and bytes on a PC, so make this size with sizeof
    qsort(row, 2, 4, ascending);
    // expect warning: bytes: qsort counts cells here and bytes on a PC, so make this size with sizeof
    return count_of(row) + count + top + sizeof(int) - 140;
}
// expect: 40
// expect: 1
