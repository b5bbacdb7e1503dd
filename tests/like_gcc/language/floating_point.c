#include <float.h>
#include <math.h>
#include <stdio.h>

struct point { float x; double y; };
static double table[] = {1, 2.5f, 1.0 / 3, -0.0, 0x1.8p1, 1e-320, 'a'};
static float third = 1.0 / 3;
static int cut = 7.9;

static float half(float x) { return x / 2; }
static double old_style(x) float x; { return x; }
static struct point moved(struct point p) { p.x += 0.1; p.y--; return p; }

int main(void) {
    for (int i = 0; i < 7; i++) printf("%a ", table[i]);
    printf("%.10f %d\n", third, cut);

    // Each operation of two floats rounds to a float.
    float sum = 0;
    for (int i = 0; i < 1000; i++) sum += 0.1f;
    printf("%.9g %.17g %d %d\n", sum, 0.1 + 0.2, 0.1f == 0.1, 0.5f == 0.5);
    printf("%.9g %.17g %#g %#.3G\n", half(1.1), old_style(1.1), 2.5, 1e10);

    double zero = 0, not_a_number = zero / zero, endless = 1 / zero;
    printf("%d %d %d %d %d %d\n", not_a_number < 1, not_a_number >= 1, not_a_number == not_a_number,
           not_a_number != not_a_number, !not_a_number, !(not_a_number <= 1));
    printf("%f %f %f %f %f\n", not_a_number, -not_a_number, endless - endless, -endless, -zero);
    if (-zero) puts("a negative zero is true");
    if (0.25) puts("a fraction is true");
    printf("%d %d %d\n", (_Bool)0.25, 0.25 && -zero, -zero ? 1 : 2);

    long large = 9007199254740993;
    unsigned long largest = -1;
    unsigned word = 4294967295u;
    printf("%.1f %.1f %.1f %.1f %.1f\n", (double)large, (float)large, (double)largest, (float)largest, (double)word);
    double wide = 1.8e19, negative = -2.9;
    printf("%lu %d %ld %u %d\n", (unsigned long)wide, (int)negative, (long)negative, (unsigned)(word - 0.5), (char)65.7);

    int count = 7;
    count *= 1.5;
    count /= 0.3f;
    char letter = 'a';
    letter += 1.9;
    float step = 16777216;
    step++;
    printf("%d %c %.1f %d\n", count, letter, step, 7 / 2 * 2.0 == 7 / 2.0 * 2);

    struct point p = moved((struct point){1, 2});
    printf("%.9g %g %g\n", p.x, p.y, count > 0 ? 1 : 2.5);
    printf("%g %g %g %g %d\n", FLT_MAX, FLT_EPSILON, DBL_MIN, DBL_EPSILON, DBL_DIG);
    printf("%d %d %d\n", isnan(not_a_number) != 0, isinf(endless) != 0, fpclassify(1e-40f) == FP_SUBNORMAL);

    union { float real; unsigned bits; } pun = {-1.5f};
    printf("%x ", pun.bits);
    pun.bits = 0xC0490FDB;
    printf("%f\n", pun.real);
}
