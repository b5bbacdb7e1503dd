struct point { int x; };
int struct point two_types; // expect error: syntax: this declaration names two types
long char no_type; // expect error: syntax: 'long char' is not a type
static extern int two_classes; // expect error: syntax: a declaration has at most one storage class
void storage(static int x); // expect error: syntax: 'static' is not allowed here
const *no_base; // expect error: syntax: expected a type, found '*'
int 5; // expect error: syntax: expected a name, found '5'
int while = 1; // expect error: syntax: 'while' is a C keyword and cannot be used as a name
struct 5 no_tag; // expect error: syntax: expected a name or '{' after 'struct', found '5'
enum colour { 1 }; // expect error: syntax: expected the name of a constant, found '1'
struct defaults { int x = 1; }; // expect error: syntax: a member cannot have an initialiser
struct point designated = {.x 1}; // expect error: syntax: expected '=' after the designator, found '1'
struct point unnamed = {. = 1}; // expect error: syntax: expected the name of a member, found '='
void untyped(a, b); // expect error: old-c: these parameters have no types, so they say nothing
// expect hint: write each type before its name, inside the parentheses
_Static_assert 1; // expect error: syntax: expected '(' after '_Static_assert', found '1'
_Static_assert(1); // expect error: syntax: expected ',' before the message, found ')'
_Static_assert(1, 2); // expect error: syntax: expected a message in double quotes, found '2'
struct open { int x; } // expect error: syntax: expected ';' after '}'
int main(void) {}
// flags: --strict
