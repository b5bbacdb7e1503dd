#include <stdio.h>
int main(void) {
    FILE *out = fopen("a.txt", "w");
    fputs("12", out);
    fclose(fopen("a.txt", "r"));
    // expect warning: file: this file is still open for writing, so a PC may not find in it what was written
    // expect hint: call fclose or fflush first
    fflush(out);
    fclose(fopen("a.txt", "r"));
    fclose(out);
}
