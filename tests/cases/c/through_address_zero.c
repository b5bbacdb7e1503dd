// The first global is at address 1, so pointers just before it are 0 or less. They are no null pointers.
// The loop makes each line run often enough for the fast engine to fuse it.
#include <stdio.h>
#include <string.h>
int a[4] = {1, 2, 3, 4};
int b[2] = {5, 6};
int main(void) {
    int sums[7] = {0};
    for (int round = 0; round < 5; round++) {
        sums[0] += *(a - 1 + 1);
        int *p = a;
        p--;
        p--;
        p++;
        sums[1] += *++p;
        for (int i = 1; i <= 4; i++) sums[2] += (a - 1)[i];
        for (p = a + 3; p >= a; p--) sums[3] += *p;
        sums[4] += (p + 4) - a;
        sums[5] += (b - 5)[6];
        int *kept[1] = {a - 1}, *copied[1];
        memcpy(copied, kept, sizeof kept);
        sums[6] += copied[0][2] + ((int *)(long)a - 1)[3];
    }
    for (int i = 0; i < 7; i++) printf(i ? " %d" : "%d", sums[i]);
    printf("\n"); // expect: 5 5 50 50 15 30 25
}
