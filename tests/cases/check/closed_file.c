// flags: --check
#include <stdio.h>
int main(void) {
    FILE *log = fopen("log.txt", "w");
    fclose(log);
    fputs("late", log); // expect fault: closed-file: fputs: this file has been closed
    // expect note in line 5: it was closed here
}
