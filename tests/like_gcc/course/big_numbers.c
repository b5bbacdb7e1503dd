/* Arithmetic on numbers of many digits, passed and returned by value. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { LIMBS = 24, BASE = 1000000000 };

typedef struct big {
    int length;
    uint32_t limb[LIMBS];
} big;

big from(uint64_t n) {
    big b;
    memset(&b, 0, sizeof b);
    for (; n > 0; n /= BASE)
        b.limb[b.length++] = n % BASE;
    return b;
}

big trimmed(big b) {
    b.length = LIMBS;
    while (b.length > 0 && b.limb[b.length - 1] == 0)
        b.length--;
    return b;
}

big add(big a, big b) {
    uint32_t carry = 0;
    for (int i = 0; i < LIMBS; i++) {
        uint32_t sum = a.limb[i] + b.limb[i] + carry;
        carry = sum >= BASE;
        a.limb[i] = carry ? sum - BASE : sum;
    }
    return trimmed(a);
}

big multiply(big a, big b) {
    big product = {0};
    for (int i = 0; i < a.length; i++) {
        uint64_t carry = 0;
        for (int j = 0; i + j < LIMBS; j++) {
            carry += product.limb[i + j] + (uint64_t)a.limb[i] * b.limb[j];
            product.limb[i + j] = (uint32_t)(carry % BASE);
            carry /= BASE;
        }
    }
    return trimmed(product);
}

big divide(big a, unsigned divisor, unsigned *rest) {
    unsigned long long carry = 0;
    for (int i = a.length; i-- > 0;) {
        carry = carry * BASE + a.limb[i];
        a.limb[i] = carry / divisor;
        carry %= divisor;
    }
    if (rest) *rest = carry;
    return trimmed(a);
}

big power(big base, unsigned exponent) {
    if (exponent == 0) return from(1);
    big half = power(base, exponent >> 1);
    return exponent & 1 ? multiply(multiply(half, half), base) : multiply(half, half);
}

const char *text(big b) {
    static char buffer[LIMBS * 9 + 1];
    char *end = buffer;
    end += sprintf(end, "%" PRIu32, b.length ? b.limb[b.length - 1] : 0);
    for (int i = b.length - 2; i >= 0; i--)
        end += sprintf(end, "%09" PRIu32, b.limb[i]);
    return buffer;
}

int digit_sum(big b) {
    int sum = 0;
    while (b.length) {
        unsigned digit;
        b = divide(b, 10, &digit);
        sum += digit;
    }
    return sum;
}

int main(void) {
    big factorial = from(1);
    for (unsigned n = 2; n <= 100; n++)
        factorial = multiply(factorial, from(n));
    printf("100! = %s\n", text(factorial));
    printf("its digits add up to %d\n", digit_sum(factorial));

    big pair[2] = {from(0), from(1)};
    for (int n = 0; n < 300; n++)
        pair[n % 2] = add(pair[0], pair[1]);
    printf("fib(300) = %s\n", text(pair[0]));
    printf("2^200 = %s\n", text(power(from(2), 200)));
    printf("%s\n", text(divide(from(UINT64_MAX), 7, NULL)));
    return from(0).length;
}
