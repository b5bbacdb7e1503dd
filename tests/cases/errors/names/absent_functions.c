// flags: --strict
int main(void) {
    fclose(0); // expect error: undeclared: the function 'fclose' is not declared
    // expect hint: add #include <stdio.h>
    pow(2, 3); // expect error: undeclared: the function 'pow' is not declared
    // expect hint: add #include <math.h>
    va_end(0); // expect error: undeclared: the function 'va_end' is not declared
    // expect hint: add #include <stdarg.h>
    FILE *file; // expect error: undeclared: unknown type 'FILE'
    // expect hint: add #include <stdio.h>
}
