#include <stdio.h>
#include <windows.h>
int main(void) {
    FILE *file = tmpfile();
    putw(max(70000, 2), file);
    rewind(file);
    printf("%d ", getw(file));
    printf("%d\n", getw(file));
#ifdef __linux__
    fclose(file);
#endif
}
// expect: 70000 -1
