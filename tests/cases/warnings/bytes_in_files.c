#include <stdio.h>
int main(void) {
    int number = 16706;
    FILE *file = fopen("data", "w+");
    fputs("abcd", file);
    rewind(file);
    fread(&number, sizeof number, 1, file);
    // expect warning: bytes: this reads each byte into a cell of its own, where a PC would join several into one number
    number = 16706;
    rewind(file);
    fwrite(&number, sizeof number, 1, file);
    rewind(file);
    fgetc(file);
    // expect warning: bytes: this reads characters from a file of records, in which every scalar is one cell and not several bytes as on a PC
    number = '\n';
    fwrite(&number, sizeof number, 1, stdout);
    // expect warning: bytes: this prints one byte for each scalar, where a PC would print all of its bytes
    fclose(file);
}
// expect:
