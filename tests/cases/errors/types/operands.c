struct point { int x; } s;
struct later *unknown;
int x, *p;
char *text;
void *any;
int main(void) {
    !s; // expect error: type: the operand of '!' must be a number or a pointer, not 'struct point'
    *x; // expect error: type: '*' needs a pointer, not 'int'
    -p; // expect error: type: '-' needs a number, not 'int *'
    ~s; // expect error: type: '~' needs an integer, not 'struct point'
    &1; // expect error: type: '&' needs something that has an address, such as a variable
    s++; // expect error: type: '++' needs a number or a pointer, not 'struct point'
    s + 1; // expect error: type: '+' cannot combine 'struct point' and 'int'
    p + p; // expect error: type: '+' cannot combine 'int *' and 'int *'
    p * 2; // expect error: type: '*' cannot combine 'int *' and 'int'
    p - text; // expect error: type: '-' cannot combine 'int *' and 'char *'
    p == text; // expect error: type: '==' cannot combine 'int *' and 'char *'
    p < 1; // expect error: type: '<' cannot combine 'int *' and 'int'
    p *= 2; // expect error: type: '*=' cannot combine 'int *' and 'int'
    x += p; // expect error: type: '+=' cannot combine 'int' and 'int *'
    any + 1; // expect error: type: cannot compute with 'void *', because 'void' has no size
    // expect hint: cast it to 'char *' first
    unknown++; // expect error: type: cannot compute with 'struct later *', because 'struct later' has no size
    *unknown; // expect error: type: 'struct later' is not defined, so it has no value
    x ? p : s; // expect error: type: the two results of '?:' do not match: 'int *' and 'struct point'
    s ? 1 : 2; // expect error: type: a condition must be a number or a pointer, not 'struct point'
    (int)s; // expect error: type: 'struct point' cannot be cast to 'int'
    (struct point)x; // expect error: type: 'int' cannot be cast to 'struct point'
    sizeof(void); // expect error: type: 'void' has no size
}
// flags: --strict
