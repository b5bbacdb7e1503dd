int sqrt(int x);
// expect error: redefinition: 'sqrt' is declared as 'int (int)' here, but the library's is 'double (double)'
// expect hint: put #include <math.h> in place of this declaration
int main(void) { return sqrt(4); }
