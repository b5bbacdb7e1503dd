// flags: parts/other.c --strict
int tentative;
int main(void) { return tentative; }
// expect error in line 3 of parts/other.c: old-c: 'tentative' is defined in two sources
// expect note in line 2: first defined here
// expect hint: write 'extern' before all but one
