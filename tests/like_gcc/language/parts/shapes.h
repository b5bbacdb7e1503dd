#ifndef SHAPES_H
#define SHAPES_H
#define SIDES 4
static int area(int side) { return side * side; }
#endif
