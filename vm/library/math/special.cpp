#include "vm/library/math/special.hpp"

#include "vm/library/math/exponential.hpp"
#include "vm/library/math/trigonometric.hpp"

namespace rcma::math {
namespace {

// Below this the series of erf converges quickly, and above it the continued fraction of erfc.
constexpr double where_tail_begins = 2;
// From here on erfc is less than any double.
constexpr double where_tail_ends = 28;

// `factor` times e^(-x²) / √π
Scaled times_bell_curve(Precise factor, double x) {
    const Scaled bell = precise_exp(-exact_product(x, x));
    return {bell.mantissa * factor / square_root(pi), bell.exponent};
}

// erf x = 2 e^(-x²) / √π (x + 2x³/3 + 4x⁵/(3·5) + …), in which nothing cancels.
Precise erf_by_series(double x) {
    const Precise ratio = exact_product(x, x) * 2;
    Precise sum = 1;
    for (int odd = 91; odd >= 3; odd -= 2) sum = 1 + sum * ratio / odd;
    const Scaled value = times_bell_curve(sum * 2 * x, x);
    return scaled(value.mantissa, value.exponent);
}

// erfc x = e^(-x²) / √π / (x + (1/2) / (x + (2/2) / (x + (3/2) / …)))
Scaled erfc_by_fraction(double x) {
    if (x > where_tail_ends) return {};
    Precise denominator = x;
    for (int level = 130; level >= 1; --level) denominator = x + (level / 2.0) / denominator;
    return times_bell_curve(1 / denominator, x);
}

Precise precise_erf(double x) {
    if (x < 0) return -precise_erf(-x);
    if (x < where_tail_begins) return erf_by_series(x);
    const Scaled tail = erfc_by_fraction(x);
    return 1 - scaled(tail.mantissa, tail.exponent);
}

// Stirling's series is good for a large x, and Γ(x + 1) = x Γ(x) leads there from a small one.
Precise log_gamma_of_positive(Precise x) {
    constexpr double large = 32;
    // These are the Bernoulli numbers B(2n), each divided by 2n (2n - 1).
    static constexpr std::array<Precise, 9> coefficients = {
        Precise(1) / 12,    Precise(-1) / 360,       Precise(1) / 1260,
        Precise(-1) / 1680, Precise(1) / 1188,       Precise(-691) / 360360,
        Precise(1) / 156,   Precise(-3617) / 122400, Precise(43867) / 244188};
    Precise skipped = 1;
    for (; x.high < large; x = x + 1) skipped = skipped * x;
    const Precise inverse = 1 / x;
    return (x - 0.5) * precise_log(x) - x + precise_log(pi * 2) * 0.5 +
           inverse * power_series(coefficients, inverse * inverse) - precise_log(skipped);
}

// log |Γ(x)|. A negative x is reflected: Γ(x) Γ(1 - x) = π / sin(πx).
Precise log_gamma(double x) {
    if (x > 0) return log_gamma_of_positive(x);
    const Precise sine = precise_sin_pi(std::abs(x - std::round(x)));
    return precise_log(pi) - precise_log(sine) - log_gamma_of_positive(exact_sum(1, -x));
}

bool is_pole_or_not_finite(double x) {
    return !std::isfinite(x) || (x <= 0 && x == std::trunc(x));
}

}  // namespace

double erf(double x) {
    if (std::isnan(x) || x == 0) return x;
    // Near 0 the function is a straight line, and scaling keeps the lower digits from underflowing.
    if (std::abs(x) < 0x1p-900) return std::ldexp(precise_erf(x * 0x1p200).high, -200);
    return precise_erf(x).high;
}

double erfc(double x) {
    if (std::isnan(x)) return x;
    return x < where_tail_begins ? (1 - precise_erf(x)).high : erfc_by_fraction(x).rounded();
}

double tgamma(double x) {
    constexpr double overflowing = 200;
    if (is_pole_or_not_finite(x) || x > overflowing) return std::tgamma(x);
    const double size = precise_exp(log_gamma(x)).rounded();
    return x < 0 && std::fmod(std::floor(x), 2) != 0 ? -size : size;
}

double lgamma(double x) {
    if (is_pole_or_not_finite(x) || x == 1 || x == 2) return std::lgamma(x);
    // So far out, only the first terms of Stirling's series count.
    if (x > 0x1p900) return Scaled{(precise_log(x) - 1) * (x * 0x1p-200), 200}.rounded();
    if (std::abs(x) < 0x1p-200) return -precise_log(std::abs(x)).high;
    // Next to the zeros at 1 and 2, the sum would cancel all its digits. There Taylor's series needs two
    // terms.
    constexpr double euler = 0.57721566490153286061;
    constexpr double half_of_zeta_2 = 0.82246703342411321824;
    if (const double d = x - 1; std::abs(d) < 0x1p-30) return d * (half_of_zeta_2 * d - euler);
    if (const double d = x - 2; std::abs(d) < 0x1p-30) return d * ((half_of_zeta_2 - 0.5) * d + (1 - euler));
    return log_gamma(x).high;
}

}  // namespace rcma::math
