// Floating point: bodies that attract each other, and the escape times of the Mandelbrot set.
#include <math.h>
#include <stdio.h>

#define N 8

double x[N], y[N], vx[N], vy[N], mass[N];

void advance(double dt) {
    for (int i = 0; i < N; i++) {
        for (int j = i + 1; j < N; j++) {
            double dx = x[i] - x[j], dy = y[i] - y[j];
            double squared = dx * dx + dy * dy + 0.01;
            double pull = dt / (squared * sqrt(squared));
            vx[i] -= dx * mass[j] * pull;
            vy[i] -= dy * mass[j] * pull;
            vx[j] += dx * mass[i] * pull;
            vy[j] += dy * mass[i] * pull;
        }
    }
    for (int i = 0; i < N; i++) {
        x[i] += dt * vx[i];
        y[i] += dt * vy[i];
    }
}

int escape_time(double cr, double ci) {
    double r = 0, i = 0;
    int n = 0;
    while (n < 200 && r * r + i * i <= 4) {
        double next = r * r - i * i + cr;
        i = 2 * r * i + ci;
        r = next;
        n++;
    }
    return n;
}

int main(void) {
    for (int i = 0; i < N; i++) {
        x[i] = i - 3.5;
        y[i] = i % 3;
        vy[i] = x[i] / 4;
        mass[i] = 1 + i % 2;
    }
    for (int tick = 0; tick < 100000; tick++) advance(0.001);
    int total = 0;
    for (int row = 0; row < 400; row++) {
        for (int column = 0; column < 400; column++) total += escape_time(column / 160.0 - 2, row / 160.0 - 1.25);
    }
    printf("%.6f %d\n", x[0], total);
    return 0;
}
