// flags: --file parts/marks.txt
#include <stdio.h>
int main(void) {
    int mark, sum = 0;
    FILE *marks = fopen("parts/marks.txt", "r");
    while (fscanf(marks, "%d", &mark) == 1) sum += mark;
    fclose(marks);
    printf("%d %d\n", sum, fopen("given_file.c", "r") == NULL); // expect: 12 1
    // expect warning: file: the program has not been given the file 'given_file.c'
    // expect hint: it lies beside the source; give it with --file given_file.c
}
