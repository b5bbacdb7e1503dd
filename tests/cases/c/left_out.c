#include <stdio.h>
struct flags { int a : 1; }; // expect error
int sum(int count, ...) { return count; } // expect error
int main(void) {
    int n = 2;
    int square[n][n]; // expect error
    fopen("a", "r"); // expect error
}
