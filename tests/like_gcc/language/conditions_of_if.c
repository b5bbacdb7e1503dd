// In the condition of an #if every integer is as wide as a long long, and an unknown name is 0.
#include <stdio.h>

int main(void) {
#if (1 < 2) << 40 == 0x10000000000 && !0 << 33 > 0 && 'a' << 32 != 0
    puts("wide");
#endif
#if 0xFFFFFFFF > -1 && -1 > 0u && 2147483647 + 1 > 0 && 0xFFFFFFFFFFFFFFFF > 0
    puts("signs");
#endif
#if UNKNOWN == 0 && int + 1 == 1 && (1 ? -1 : 0u) > 0 && (0 ? 1 / 0 : +2) == 2 && ~0 == -1
    puts("names and choices");
#endif
}
