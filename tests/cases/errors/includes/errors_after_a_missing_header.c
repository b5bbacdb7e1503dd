// What the header may have declared is not reported, but a mistake of the program's own still is.
#include "shapes.h" // expect error: include: cannot include 'shapes.h': there is no such file in the source's folder
#include <colours.h> // expect error: include: there is no built-in header 'colours.h'
int main(void) {
    Shape *shape = (Shape *)new_shape(SIDES);
    struct canvas canvas;
    FOR_EACH_SIDE(shape) { draw(&canvas, shape->side); }
    int *p = 5; // expect error: type: the initialiser of 'p' must be 'int *', but this is 'int'
    return 1 +; // expect error: syntax: expected an expression, found ';'
}
// flags: --strict
