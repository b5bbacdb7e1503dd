#include <stdio.h>
int main(void) {
    printf("%d\n", fopen("parts/beside.txt", "r") == NULL);
    // expect warning: file: the program has not been given the file 'parts/beside.txt'
    // expect hint: it lies beside the source; give it with --file parts/beside.txt
    printf("%d\n", fopen("absent.txt", "r") == NULL);
}
// expect: 1
// expect: 1
