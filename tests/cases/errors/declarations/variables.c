int; // expect error: type: this declaration names nothing
// expect hint: give it a name, or take it out
auto int automatic; // expect error: type: 'auto' is allowed only inside a function
register int fast; // expect error: type: 'register' is allowed only inside a function
void nothing; // expect error: type: a variable cannot have the type 'void'
typedef int number = 1; // expect error: type: 'number' is no variable, so it cannot be initialised
int function(void) = 1; // expect error: type: 'function' is no variable, so it cannot be initialised
struct later unfinished; // expect error: type: 'unfinished' has the type 'struct later', which is not defined
int main(void) {
    void local; // expect error: type: a variable cannot have the type 'void'
    int open[]; // expect error: type: the array 'open' needs a length or an initialiser
    struct later inner; // expect error: type: 'inner' has the type 'struct later', which is not defined
    extern int outer = 1; // expect error: type: an 'extern' variable cannot be initialised inside a function
    static int helper(void); // expect error: type: a function declared in a block cannot be 'static'
    for (static int k = 0;;) {} // expect error: type: the head of 'for' can declare only plain local variables
}
// flags: --strict
