// flags: --check
#include <stdio.h>
int main(void) {
    char line[10];
    fgets(line, sizeof line, stdin);
    puts(line);
    // expect fault: uninitialised: 'line[0]' is used by puts, but fgets read nothing into it: the input had ended
    // expect note in line 5: this fgets read nothing; its result says so
}
