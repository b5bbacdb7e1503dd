// flags: --check
#include <stdio.h>
int main(void) {
    FILE *log = fopen("log.txt", "w");
    // expect warning: unclosed-file: the file 'log.txt' that is opened here was never closed
    fputs("text", log);
}
