struct fixed { const int x; } s, t;
const int limit = 1;
int x, *p, a[2], b[2];
char c, word[4];
void *any;
int main(void) {
    a = b; // expect error: type: the array 'a' cannot be assigned as a whole
    // expect hint: assign its elements, or use memcpy
    word = "abc"; // expect error: type: the array 'word' cannot be assigned as a whole
    // expect hint: strcpy copies a string
    1 = x; // expect error: type: '1' is no variable, so it cannot be changed
    main = 0; // expect error: type: 'main' is a function, so it cannot be changed
    *any = 1; // expect error: strict: C17 does not allow '*' on a 'void *'
    // expect error: type: '*any' has the type 'void', which has no size
    limit = 2; // expect error: type: 'limit' is 'const', so it cannot be changed
    s = t; // expect error: type: 's' has a 'const' member, so it cannot be changed
    p = x; // expect error: type: 'p' must be 'int *', but this is 'int'
    // expect hint: take its address with '&'
    x = p; // expect error: type: 'x' must be 'int', but this is 'int *'
    // expect hint: follow the pointer with '*'
    c = "a"; // expect error: type: 'c' must be 'char', but this is 'char *'
    // expect hint: a single character is written in single quotes
    p = word; // expect error: type: 'p' must be 'int *', but this is 'char *'
}
// flags: --strict
