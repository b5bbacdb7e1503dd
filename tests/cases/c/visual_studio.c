#define _CRT_SECURE_NO_WARNINGS
#include <conio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <windows.h>
int main(void) {
    char word[8], text[20], letter;
    int number;
    scanf_s("%s %c %d", word, (unsigned)_countof(word), &letter, 1, &number);
    scanf_s("%s", text);
    // expect warning: format: scanf_s needs the size of each array after it; without them it acts as scanf does
    strcat_s(text, sizeof text, word);
    printf("%s %c ", strrev(text), letter);
    puts(itoa(number, text, 2));
    sprintf_s(text, sizeof text, "%.1f", 2.25);
    FILE *file;
    printf_s("%s %d\n", text, fopen_s(&file, "absent", "r"));
    const time_t start = time(NULL);
    clrscr();
    Sleep(3000);
    printf("%ld %d\n", time(NULL) - start, _getch());
}
// stdin: ab x 5 cd
// expect: badc x 101
// expect: 2.2 2
// expect: 3 -1
