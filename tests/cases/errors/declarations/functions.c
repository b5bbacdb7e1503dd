struct later;
int row(void)[3]; // expect error: type: a function cannot return an array, only a pointer to one
int maker(void)(void); // expect error: type: a function cannot return a function, only a pointer to one
int empty(int x, void y); // expect error: type: a parameter cannot have the type 'void'
int unnamed(int) { return 1; } // expect error: type: this parameter needs a name
typedef int alias(void) { return 1; } // expect error: type: a function's definition cannot be a typedef
struct later make(void) {} // expect error: type: the result type 'struct later' is not defined
struct later fetch(void);
int promised(void);
int main(void) {
    fetch();
    // expect error: type: the result type 'struct later' is not defined
    // expect error: undefined: 'fetch' is declared, but never defined
    // expect note in line 8: declared here
    return promised(); // expect error: undefined: 'promised' is declared, but never defined
    // expect note in line 9: declared here
}
// flags: --strict
