struct point { int x; } s, *p;
struct later *unknown;
int x, a[2];
int main(void) {
    x[0]; // expect error: type: only an array or a pointer can be indexed, not 'int'
    a[p]; // expect error: type: an index must be an integer, not 'struct point *'
    x.y; // expect error: type: 'int' is no struct, so it has no member 'y'
    p.x; // expect error: type: 'struct point *' is a pointer; write '->'
    s->x; // expect error: type: 'struct point' is no pointer; write '.'
    unknown->x; // expect error: type: 'struct later' is not defined, so its members are unknown
}
