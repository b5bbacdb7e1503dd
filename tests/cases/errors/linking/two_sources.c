// flags: parts/other.c
int twice(int x) { return x + x; }
int total = 2;
extern int scale; // expect error: redefinition: 'scale' is declared as 'int' here, but defined as 'double'
// expect note in line 4 of parts/other.c: defined here
// expect hint: declare it in a header that both sources include
int main(void) { return scale; }
// expect error in line 1 of parts/other.c: redefinition: 'twice' is defined in two sources
// expect note in line 2: first defined here
// expect hint: make it 'static' if each source is to have its own
// expect error in line 2 of parts/other.c: redefinition: 'total' is defined in two sources
// expect note in line 3: first defined here
// expect hint: make it 'static' if each source is to have its own
