#include "parts/shapes.h"
int main(void) {
    return area(1, 2); // expect error: arguments: 'area' takes 1 argument, but 2 are given
    // expect note in line 1 of parts/shapes.h: declared here
}
// expect error in line 2 of parts/shapes.h: undeclared: 'sides' is not declared
