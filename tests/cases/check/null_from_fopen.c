// flags: --check
#include <stdio.h>
int main(void) {
    FILE *marks = fopen("absent.txt", "r");
    return fgetc(marks); // expect fault: null: fgetc: use of a null pointer: 'marks' is NULL, which fopen gave
    // expect note in line 4: fopen gave NULL here; test its result before using it
}
