#include <errno.h>
#include <iso646.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void first(void) { puts("registered first"); }
static void second(void) { puts("registered second"); }

int main(void) {
    atexit(first);
    atexit(second);
    setlocale(LC_ALL, "C");

    const time_t moments[] = {0, 951782400, 1709251199, -1, 4102444800, 1104537600};
    for (int i = 0; i < 6; i++) {
        char text[200];
        struct tm *time = gmtime(&moments[i]);
        strftime(text, sizeof text, "%Y-%m-%d %H:%M:%S %a %A %b %B %j %U %W %V %G %p %I %y %e %D %F %T %c %x %%", time);
        printf("%s\n%s", text, asctime(time));
    }
    struct tm loose = {.tm_year = 123, .tm_mon = 13, .tm_mday = 30, .tm_hour = 12, .tm_min = -1};
    mktime(&loose);
    printf("%d %d %d %d %d %g\n", loose.tm_year, loose.tm_mon, loose.tm_mday, loose.tm_wday, loose.tm_yday, difftime(5, 7));

    div_t parts = div(-7, 2);
    printf("%d %d %ld %d\n", parts.quot, parts.rem, ldiv(7, -2).rem, not 0 and (1 xor 2));

    volatile double minus = -1, large = 1000;
    errno = 0;
    printf("%f ", sqrt(minus));
    printf("%d ", errno == EDOM);
    printf("%f ", exp(large));
    printf("%d\n", errno == ERANGE);
    errno = 0;
    strtol("99999999999999999999", NULL, 10);
    int written;
    printf("%d%n %y|", errno == ERANGE, &written);
    printf("%d\n", written);
    exit(3);
}
