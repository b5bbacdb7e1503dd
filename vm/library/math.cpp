// <math.h>. Each function is there for double, for float with an `f` after its name, and for long double
// with an `l`. Those whose result IEEE 754 fixes are the host's own, and the others are in math/.

#include <cmath>

#include "vm/library/functions.hpp"
#include "vm/library/host_call.hpp"
#include "vm/library/math/exponential.hpp"
#include "vm/library/math/special.hpp"
#include "vm/library/math/trigonometric.hpp"

namespace rcma {
namespace {

// glibc prints "nan" for the domain errors of some functions, and "-nan" for those of the others.
enum class NanSign { negative, positive };

template <typename Real>
Real real_argument(HostCall& call, int number) {
    if constexpr (std::is_same_v<Real, float>) {
        return float_of_bits(call.argument(number));
    } else {
        return double_of_bits(call.argument(number));
    }
}

// Rounds the result to its type, and sets errno if the arguments x and y were no good.
template <typename Real>
Cell real_result(HostCall& call, double exact, Real x, Real y = 0, NanSign sign = NanSign::negative) {
    const Real result = with_settled_nan(static_cast<Real>(exact), x, y);
    if (is_nan(result) && !is_nan(x) && !is_nan(y)) {
        call.set_error(ErrorNumber::domain);
        return bits_of_real(sign == NanSign::positive ? -result : result);
    }
    if (std::isinf(result) && std::isfinite(x) && std::isfinite(y)) call.set_error(ErrorNumber::range);
    return bits_of_real(result);
}

// A float is computed as a double, and then rounded.
template <typename Real, double (*function)(double), NanSign sign = NanSign::negative>
Cell of_one(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    return real_result(call, function(x), x, Real{0}, sign);
}

template <typename Real, double (*function)(double, double)>
Cell of_two(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    const Real y = real_argument<Real>(call, 2);
    return real_result(call, function(x, y), x, y);
}

template <typename Real, double (*function)(double)>
Cell rounded_to_long(HostCall& call) {
    return truncated<Cell>(function(real_argument<Real>(call, 1)));
}

// These two change only the sign, also that of a NaN.
template <typename Real>
Cell absolute_real(HostCall& call) {
    return bits_of_real(std::abs(real_argument<Real>(call, 1)));
}

template <typename Real>
Cell with_sign_of(HostCall& call) {
    const Real size = real_argument<Real>(call, 1);
    return bits_of_real(std::copysign(size, real_argument<Real>(call, 2)));
}

// C leaves open which of two zeros is the greater, so it is not left to the host.
double greater_of(double x, double y) {
    return x > y || is_nan(y) ? x : y;
}

double lesser_of(double x, double y) {
    return x < y || is_nan(y) ? x : y;
}

template <typename Real>
Cell next_after(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    const Real y = real_argument<Real>(call, 2);
    return real_result(call, std::nextafter(x, y), x, y);
}

template <typename Real>
Cell fused_multiply_add(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    const Real y = real_argument<Real>(call, 2);
    return real_result(call, std::fma(x, y, real_argument<Real>(call, 3)), x, y);
}

template <typename Real>
Cell times_power_of_two(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    return real_result(call, std::ldexp(double{x}, call.int_argument(2)), x);
}

template <typename Real>
Cell split_off_exponent(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    int exponent = 0;
    const Real mantissa = std::isfinite(x) ? std::frexp(x, &exponent) : x;
    call.put(call.pointer(2), {exponent});
    return bits_of_real(mantissa);
}

template <typename Real>
constexpr NumberKind kind_of_real = std::is_same_v<Real, float> ? NumberKind::float32 : NumberKind::float64;

template <typename Real>
Cell split_off_whole_part(HostCall& call) {
    Real whole = 0;
    const Real fraction = std::modf(real_argument<Real>(call, 1), &whole);
    call.put(call.pointer(2), {bits_of_real(whole), kind_of_real<Real>});
    return bits_of_real(fraction);
}

template <typename Real>
Cell exponent_of(HostCall& call) {
    return std::ilogb(real_argument<Real>(call, 1));
}

template <typename Real>
Cell quiet_nan(HostCall& /*call*/) {
    return bits_of_real(std::numeric_limits<Real>::quiet_NaN());
}

// The numbers are those of FP_NAN and its like in compiler/library/math.h.
template <typename Real>
Cell classify(HostCall& call) {
    const Real x = real_argument<Real>(call, 1);
    if (!std::isfinite(x)) return is_nan(x) ? 0 : 1;
    if (x == 0) return 2;
    return std::isnormal(x) ? 4 : 3;
}

Cell sign_of_infinity(HostCall& call) {
    const auto x = real_argument<double>(call, 1);
    if (!std::isinf(x)) return 0;
    return x > 0 ? 1 : -1;
}

// clang-format off
// The three lines of a function that gives a floating-point number, and of one that gives an integer.
// NOLINTBEGIN(bugprone-macro-parentheses): RUN is the name of a template.
#define RCMA_LINES(IS_PURE, NAME, PARAMETERS, RUN, ...) \
    {NAME, PARAMETERS, RUN<double __VA_OPT__(,) __VA_ARGS__>, false, NumberKind::float64, IS_PURE}, \
    {NAME "f", PARAMETERS, RUN<float __VA_OPT__(,) __VA_ARGS__>, false, NumberKind::float32, IS_PURE}, \
    {NAME "l", PARAMETERS, RUN<double __VA_OPT__(,) __VA_ARGS__>, false, NumberKind::float64, IS_PURE}
#define RCMA_REAL(...) RCMA_LINES(true, __VA_ARGS__)
#define RCMA_REAL_WITH_POINTER(...) RCMA_LINES(false, __VA_ARGS__)
#define RCMA_WHOLE(NAME, RUN, ...) \
    pure({NAME, 1, RUN<double __VA_OPT__(,) __VA_ARGS__>}), \
    pure({NAME "f", 1, RUN<float __VA_OPT__(,) __VA_ARGS__>}), \
    pure({NAME "l", 1, RUN<double __VA_OPT__(,) __VA_ARGS__>})
// NOLINTEND(bugprone-macro-parentheses)

constexpr HostFunction math_table[] = {
    RCMA_REAL("sin", 1, of_one, math::sin),
    RCMA_REAL("cos", 1, of_one, math::cos),
    RCMA_REAL("tan", 1, of_one, math::tan),
    RCMA_REAL("asin", 1, of_one, math::asin, NanSign::positive),
    RCMA_REAL("acos", 1, of_one, math::acos, NanSign::positive),
    RCMA_REAL("atan", 1, of_one, math::atan),
    RCMA_REAL("atan2", 2, of_two, math::atan2),
    RCMA_REAL("sinh", 1, of_one, math::sinh),
    RCMA_REAL("cosh", 1, of_one, math::cosh),
    RCMA_REAL("tanh", 1, of_one, math::tanh),
    RCMA_REAL("asinh", 1, of_one, math::asinh),
    RCMA_REAL("acosh", 1, of_one, math::acosh),
    RCMA_REAL("atanh", 1, of_one, math::atanh),
    RCMA_REAL("exp", 1, of_one, math::exp),
    RCMA_REAL("exp2", 1, of_one, math::exp2),
    RCMA_REAL("expm1", 1, of_one, math::expm1),
    RCMA_REAL("log", 1, of_one, math::log),
    RCMA_REAL("log2", 1, of_one, math::log2),
    RCMA_REAL("log10", 1, of_one, math::log10, NanSign::positive),
    RCMA_REAL("log1p", 1, of_one, math::log1p),
    RCMA_REAL("pow", 2, of_two, math::pow),
    RCMA_REAL("cbrt", 1, of_one, math::cbrt),
    RCMA_REAL("hypot", 2, of_two, math::hypot),
    RCMA_REAL("erf", 1, of_one, math::erf),
    RCMA_REAL("erfc", 1, of_one, math::erfc),
    RCMA_REAL("tgamma", 1, of_one, math::tgamma, NanSign::positive),
    RCMA_REAL("lgamma", 1, of_one, math::lgamma),
    RCMA_REAL("sqrt", 1, of_one, ::sqrt),
    RCMA_REAL("floor", 1, of_one, ::floor),
    RCMA_REAL("ceil", 1, of_one, ::ceil),
    RCMA_REAL("trunc", 1, of_one, ::trunc),
    RCMA_REAL("round", 1, of_one, ::round),
    RCMA_REAL("rint", 1, of_one, ::rint),
    RCMA_REAL("nearbyint", 1, of_one, ::rint),
    RCMA_REAL("logb", 1, of_one, ::logb),
    RCMA_REAL("fmod", 2, of_two, ::fmod),
    RCMA_REAL("remainder", 2, of_two, ::remainder),
    RCMA_REAL("fdim", 2, of_two, ::fdim),
    RCMA_REAL("fmax", 2, of_two, greater_of),
    RCMA_REAL("fmin", 2, of_two, lesser_of),
    RCMA_REAL("fabs", 1, absolute_real),
    RCMA_REAL("copysign", 2, with_sign_of),
    RCMA_REAL("nextafter", 2, next_after),
    RCMA_REAL("fma", 3, fused_multiply_add),
    RCMA_REAL("ldexp", 2, times_power_of_two),
    RCMA_REAL("scalbn", 2, times_power_of_two),
    RCMA_REAL_WITH_POINTER("frexp", 2, split_off_exponent),
    RCMA_REAL_WITH_POINTER("modf", 2, split_off_whole_part),
    RCMA_REAL_WITH_POINTER("nan", 1, quiet_nan),
    RCMA_WHOLE("lround", rounded_to_long, ::round),
    RCMA_WHOLE("llround", rounded_to_long, ::round),
    RCMA_WHOLE("lrint", rounded_to_long, ::rint),
    RCMA_WHOLE("llrint", rounded_to_long, ::rint),
    RCMA_WHOLE("ilogb", exponent_of),
    pure({"__classify", 1, classify<double>}),
    pure({"__classify_float", 1, classify<float>}),
    pure({"isnan", 1, [](HostCall& call) -> Cell { return is_nan(real_argument<double>(call, 1)) ? 1 : 0; }}),
    pure({"isinf", 1, sign_of_infinity}),
    pure({"isfinite", 1, [](HostCall& call) -> Cell { return std::isfinite(real_argument<double>(call, 1)) ? 1 : 0; }}),
    pure({"signbit", 1, [](HostCall& call) -> Cell { return call.argument(1) < 0 ? 1 : 0; }}),
};
#undef RCMA_LINES
#undef RCMA_REAL
#undef RCMA_REAL_WITH_POINTER
#undef RCMA_WHOLE
// clang-format on

}  // namespace

std::span<const HostFunction> math_functions() {
    return math_table;
}

}  // namespace rcma
