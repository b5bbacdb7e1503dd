#include <stdio.h>
#include <string.h>
union word { unsigned whole; unsigned char bytes[4]; };
union port { unsigned char all; struct { unsigned char low : 4, high : 4; }; };
union data { int number; char text[8]; };
static void dump(const void *data) {
    const unsigned char *bytes = data;
    printf("%x\n", bytes[0]);
    // expect warning: bytes: behind a 'void *' this finds whole cells of the R-CMa, not the bytes of a wider value
}
int main(void) {
    union word word = {0x0102};
    union port port = {0x12};
    printf("%d %d\n", word.bytes[1], port.high);
    // expect warning: bytes: 'bytes' does not get the bytes of 'whole': every scalar is one cell of the R-CMa
    // expect warning: bytes: an unnamed member does not get the bytes of 'all': every scalar is one cell of the R-CMa
    union data data;
    data.number = 1;
    strcpy(data.text, "ab");
    printf("%d\n", data.number);
    // expect warning: bytes: 'number' does not get the bytes of 'text': every scalar is one cell of the R-CMa
    char pieces[4];
    memcpy(pieces, &word.whole, sizeof word.whole);
    // expect warning: bytes: this memcpy cannot split or join bytes: every scalar is one cell of the R-CMa
    dump(&data.number);
}
// expect: 0 0
// expect: 97
// expect: 61
