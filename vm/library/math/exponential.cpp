#include "vm/library/math/exponential.hpp"

#include <algorithm>

namespace rcma::math {
namespace {

// Below this size x * x is lost beside 1, so sinh(x) and its like round to x itself.
constexpr double negligible = 0x1p-28;
// Beyond this size e^x is infinity or 0, even after a multiplication by any double.
constexpr double overwhelming = 1500;
// Beyond this size e^-x is lost beside 1.
constexpr double one_sided = 50;

bool is_positive_and_finite(double x) {
    return x > 0 && std::isfinite(x);
}

// e^x - 1 = x (1/1! + x/2! + x²/3! + …), for an x of at most half of log 2.
Precise small_expm1(Precise x) {
    static constexpr auto coefficients = inverse_factorials<18>(1, 1);
    return x * power_series(coefficients, x);
}

// x must be at most 2 * one_sided.
Precise precise_expm1(double x) {
    if (std::abs(x) < log_of_2.high / 2) return small_expm1(x);
    const Scaled power = precise_exp(x);
    return scaled(power.mantissa, power.exponent) - 1;
}

// e^|x| / 2, which is both sinh and cosh of a large number.
double half_exp(double x) {
    Scaled power = precise_exp(std::abs(x));
    --power.exponent;
    return power.rounded();
}

// Repeated squaring is quicker than a logarithm, and exact where the power has few enough digits.
double whole_power(double x, int count) {
    int exponent = 0;
    Precise square = std::frexp(x, &exponent);
    Precise product = 1;
    for (int rest = std::abs(count); rest > 0; rest /= 2) {
        if (rest % 2 == 1) product = product * square;
        square = square * square;
    }
    return Scaled{count < 0 ? 1 / product : product, exponent * count}.rounded();
}

// log(x + √(x² + sign)), for x of at least 0.
double inverse_hyperbolic(double x, double sign) {
    if (x > 0x1p60) return (precise_log(x) + log_of_2).high;
    return precise_log(x + square_root(exact_product(x, x) + sign)).high;
}

}  // namespace

// e^x = 2^k e^r, where k is the whole number that leaves the least rest r = x - k log 2.
Scaled precise_exp(Precise x) {
    if (std::abs(x.high) > overwhelming) x = std::copysign(overwhelming, x.high);
    const double k = std::round(x.high / log_of_2.high);
    return {small_expm1(x - log_of_2 * k) + 1, static_cast<int>(k)};
}

// log(2^k m) = k log 2 + 2 (s + s³/3 + s⁵/5 + …), with s = (m - 1) / (m + 1) and m near to 1.
Precise precise_log(Precise x) {
    int k = 0;
    if (std::frexp(x.high, &k) < 0.7071) --k;
    const Precise m = scaled(x, -k);
    const Precise s = (m - 1) / (m + 1);
    return log_of_2 * k + s * 2 * power_series(inverse_odd_numbers, s * s);
}

double exp(double x) {
    return std::isfinite(x) ? precise_exp(x).rounded() : std::exp(x);
}

double exp2(double x) {
    return std::abs(x) < overwhelming ? precise_exp(log_of_2 * x).rounded() : std::exp2(x);
}

double expm1(double x) {
    if (!std::isfinite(x) || std::abs(x) < negligible * negligible) return std::expm1(x);
    return x > 2 * one_sided ? exp(x) : precise_expm1(x).high;
}

double log(double x) {
    return is_positive_and_finite(x) ? precise_log(x).high : std::log(x);
}

double log2(double x) {
    return is_positive_and_finite(x) ? (precise_log(x) / log_of_2).high : std::log2(x);
}

double log10(double x) {
    return is_positive_and_finite(x) ? (precise_log(x) / log_of_10).high : std::log10(x);
}

double log1p(double x) {
    if (std::abs(x) < negligible * negligible) return x;
    return is_positive_and_finite(x + 1) ? precise_log(exact_sum(1, x)).high : std::log1p(x);
}

double pow(double x, double y) {
    constexpr double max_whole_count = 128;
    const bool is_whole = y == std::trunc(y);
    const double size = std::abs(x);
    if (!is_positive_and_finite(size) || size == 1 || !std::isfinite(y) || (x < 0 && !is_whole))
        return std::pow(x, y);
    if (is_whole && std::abs(y) <= max_whole_count) return whole_power(x, static_cast<int>(y));
    const double power = precise_exp(precise_log(size) * std::clamp(y, -0x1p100, 0x1p100)).rounded();
    return x < 0 && std::fmod(y, 2) != 0 ? -power : power;
}

double cbrt(double x) {
    if (!is_positive_and_finite(std::abs(x))) return x;
    return std::copysign(precise_exp(precise_log(std::abs(x)) / 3).rounded(), x);
}

// Both are brought near to 1 first, so that their squares cannot overflow.
double hypot(double x, double y) {
    if (!is_positive_and_finite(std::abs(x)) || !is_positive_and_finite(std::abs(y))) return std::hypot(x, y);
    const int exponent = std::max(std::ilogb(x), std::ilogb(y));
    const Precise a = scaled(x, -exponent);
    const Precise b = scaled(y, -exponent);
    return Scaled{square_root(a * a + b * b), exponent}.rounded();
}

// With E = e^x - 1 this is (E + E / (E + 1)) / 2, in which nothing cancels.
double sinh(double x) {
    if (!std::isfinite(x) || std::abs(x) < negligible) return x;
    if (std::abs(x) > one_sided) return std::copysign(half_exp(x), x);
    const Precise e = precise_expm1(std::abs(x));
    return std::copysign((e + e / (e + 1)).high / 2, x);
}

double cosh(double x) {
    if (!std::isfinite(x)) return std::abs(x);
    if (std::abs(x) > one_sided) return half_exp(x);
    const Precise power = precise_expm1(std::abs(x)) + 1;
    return (power + 1 / power).high / 2;
}

double tanh(double x) {
    if (std::isnan(x) || std::abs(x) < negligible) return x;
    const Precise e = precise_expm1(2 * std::min(std::abs(x), one_sided));
    return std::copysign((e / (e + 2)).high, x);
}

double asinh(double x) {
    if (!std::isfinite(x) || std::abs(x) < negligible) return x;
    return std::copysign(inverse_hyperbolic(std::abs(x), 1), x);
}

double acosh(double x) {
    return x > 1 && std::isfinite(x) ? inverse_hyperbolic(x, -1) : std::acosh(x);
}

double atanh(double x) {
    if (std::abs(x) < negligible) return x;
    return std::abs(x) < 1 ? precise_log(exact_sum(1, x) / exact_sum(1, -x)).high / 2 : std::atanh(x);
}

}  // namespace rcma::math
