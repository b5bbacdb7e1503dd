// flags: --check
#include <cs50.h>
#include <stdio.h>
int main(void) {
    string name = get_string("Name %d: ", 1);
    int age = get_int("Age: ");
    float height = get_float("Height: ");
    printf("%s %d %.2f\n", name, age, height);
}
// stdin: Ada Lovelace
// stdin: old
// stdin: 36
// stdin: 1.65
// expect: Name 1: Age: Age: Height: Ada Lovelace 36 1.65
