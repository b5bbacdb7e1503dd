#include <stdio.h>

typedef int T;
typedef T (*Operation)(T, T);
static T minus(T a, T b) { return a - b; }
static Operation pick(void) { return minus; }
extern int later;

static int duff(int count) {
    int total = 0, rounds = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { total += 1;
    case 3:      total += 10;
    case 2:      total += 100;
    case 1:      total += 1000;
            } while (--rounds > 0);
    }
    return total;
}

int main(void) {
    T outer = 1;
    { long T = 2; outer += T * 3; }
    T (*table[2])(T, T) = {minus, pick()};
    printf("%d %d %d %d\n", outer, (*table[1])(5, 3), later, duff(7));
    int n = 1;
again:;
    {
        int row[n];
        for (int k = 0; k < n; k++) row[k] = k * n;
        printf("%d ", row[n - 1]);
        if (++n < 2000 && n % 5 != 0) goto again;
    }
    for (int k = 0; k < 100000; k++) {
        int scratch[1000 + k % 2];
        scratch[999] = k;
        if (scratch[999] % 2) continue;
        n++;
    }
    printf("%d\n", n);
    return 7;
}

int later = 9;
