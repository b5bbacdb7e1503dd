struct empty {}; // expect error: strict: C17 does not allow a struct or union without members
struct unnamed { int x; int; }; // expect error: type: this member has no name
// expect hint: give it one, or take it out
struct list { int value; struct list rest; };
// expect error: type: the member 'rest' cannot have the type 'struct list', which has no size
// expect hint: a struct cannot hold itself, only a pointer to itself
struct hollow { int x; void nothing; };
// expect error: type: the member 'nothing' cannot have the type 'void', which has no size
struct text { int length; char letters[]; int end; };
// expect error: type: only the last member can be an array without a length
struct pair { int x; int x; }; // expect error: redefinition: there is already a member 'x'
// expect note in line 11: declared here
struct huge { int a[600000000]; int b[600000000]; };
// expect error: limit: this struct is larger than the limit of 1073741823 cells
enum missing choice; // expect error: undeclared: the enum 'missing' is not defined
enum big { LARGEST = 2147483647, BEYOND }; // expect error: type: the value of 'BEYOND' does not fit an 'int'
int n;
enum varying { SOME = n }; // expect error: type: the value of an enum constant must be a constant integer
_Static_assert(1 > 2, "one is small"); // expect error: type: the static assertion fails: 'one is small'
_Static_assert(n, "n is set"); // expect error: type: a static assertion must be a constant integer
int main(void) {}
// flags: --strict
