// Numbers of about 106 bits, each the exact sum of two doubles. The functions of math.h compute with these
// and round once at the end. They use only + - * / and the square root, whose results IEEE 754 fixes, so
// every host gets the same digits. No C library promises that, and none that rounds correctly is packaged
// for both the desktop and the browser.
//
// The arithmetic is that of T. J. Dekker, "A floating-point technique for extending the available
// precision" (1971). It needs finite operands below 2^996.
#pragma once

#include <array>
#include <cmath>

namespace rcma::math {

struct Precise {
    constexpr Precise(double leading = 0, double rest = 0)  // NOLINT(google-explicit-constructor)
        : high(leading), low(rest) {}

    double high;  // This is the double that is nearest to the number.
    double low;
};

inline constexpr Precise pi{0x1.921fb54442d18p+1, 0x1.1a62633145c07p-53};
inline constexpr Precise log_of_2{0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56};
inline constexpr Precise log_of_10{0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53};

// The rounding error of a sum is itself a double, and these few operations recover it.
constexpr Precise exact_sum(double x, double y) {
    const double sum = x + y;
    const double part_of_y = sum - x;
    return {sum, (x - (sum - part_of_y)) + (y - part_of_y)};
}

// The same in fewer steps, for an x that is the larger of the two.
constexpr Precise exact_ordered_sum(double x, double y) {
    const double sum = x + y;
    return {sum, y - (sum - x)};
}

// Each factor is split into halves of 26 bits, whose products need no rounding.
constexpr Precise exact_product(double x, double y) {
    const auto upper_half = [](double whole) {
        const double shifted = whole * (0x1p27 + 1);
        return shifted - (shifted - whole);
    };
    const double x1 = upper_half(x);
    const double y1 = upper_half(y);
    const double x2 = x - x1;
    const double y2 = y - y1;
    const double product = x * y;
    return {product, ((x1 * y1 - product) + x1 * y2 + x2 * y1) + x2 * y2};
}

constexpr Precise operator-(Precise x) {
    return {-x.high, -x.low};
}

constexpr Precise operator+(Precise x, Precise y) {
    const Precise sum = exact_sum(x.high, y.high);
    return exact_ordered_sum(sum.high, sum.low + (x.low + y.low));
}

constexpr Precise operator-(Precise x, Precise y) {
    return x + -y;
}

constexpr Precise operator*(Precise x, Precise y) {
    const Precise product = exact_product(x.high, y.high);
    return exact_ordered_sum(product.high, product.low + (x.high * y.low + x.low * y.high));
}

// This is long division with two digits, each of which is a double.
constexpr Precise operator/(Precise x, Precise y) {
    const double first = x.high / y.high;
    return exact_ordered_sum(first, (x - y * first).high / y.high);
}

// One step of Newton's method doubles the number of right digits.
inline Precise square_root(Precise x) {
    if (x.high == 0) return x;
    const double first = std::sqrt(x.high);
    return exact_ordered_sum(first, (x - exact_product(first, first)).high / (2 * first));
}

// x times 2^exponent.
inline Precise scaled(Precise x, int exponent) {
    return {std::ldexp(x.high, exponent), std::ldexp(x.low, exponent)};
}

// The coefficients 1/first!, 1/(first + stride)!, and so on.
template <std::size_t count>
constexpr std::array<Precise, count> inverse_factorials(int first, int stride) {
    std::array<Precise, count> coefficients;
    Precise value = 1;
    int reached = 0;
    for (std::size_t index = 0; index < count; ++index) {
        while (reached < first + static_cast<int>(index) * stride) value = value / ++reached;
        coefficients[index] = value;
    }
    return coefficients;
}

// The coefficients 1, 1/3, 1/5, and so on.
inline constexpr auto inverse_odd_numbers = [] {
    std::array<Precise, 18> coefficients;
    for (std::size_t index = 0; index < coefficients.size(); ++index)
        coefficients[index] = Precise(1) / static_cast<double>(2 * index + 1);
    return coefficients;
}();

// Horner's rule for a power series that falls off quickly. Its later terms are so small that plain doubles
// serve for them, and the result still has more than 70 right bits.
template <std::size_t count>
Precise power_series(const std::array<Precise, count>& coefficients, Precise x) {
    constexpr std::size_t precise_terms = 6;
    double tail = 0;
    for (std::size_t index = count; index-- > precise_terms;) tail = tail * x.high + coefficients[index].high;
    Precise sum = tail;
    for (std::size_t index = precise_terms; index-- > 0;) sum = sum * x + coefficients[index];
    return sum;
}

}  // namespace rcma::math
