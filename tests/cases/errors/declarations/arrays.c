int n;
void holes[2]; // expect error: type: an array cannot hold 'void', which has no size
int by_text["2"]; // expect error: type: the length of an array must be an integer, not 'char *'
int by_variable[n]; // expect error: type: this length must be a constant
// expect hint: only local variables and parameters can have lengths that are worked out at run time
int none[0]; // expect error: type: the length of an array must be at least 1, not 0
int negative[-1]; // expect error: type: the length of an array must be at least 1, not -1
int huge[2000000000]; // expect error: limit: this array is larger than the limit of 1073741823 cells
int main(void) {
    int varying[n] = {0}; // expect error: type: a variable-length array cannot have an initialiser
}
// flags: --strict
