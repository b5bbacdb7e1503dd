// An array of structs, changed through pointers.
#include <stdio.h>

struct particle {
    int x, y, dx, dy;
};

struct particle particles[500];

void move(struct particle *p) {
    p->x += p->dx;
    p->y += p->dy;
    if (p->x < 0 || p->x > 1000) p->dx = -p->dx;
    if (p->y < 0 || p->y > 1000) p->dy = -p->dy;
}

int main(void) {
    for (int i = 0; i < 500; i++) particles[i] = (struct particle){i, 2 * i, i % 7 - 3, i % 5 + 1};
    int near = 0;
    for (int tick = 0; tick < 10000; tick++) {
        for (int i = 0; i < 500; i++) {
            move(&particles[i]);
            if (particles[i].x + particles[i].y < 300) near++;
        }
    }
    printf("%d\n", near);
    return 0;
}
