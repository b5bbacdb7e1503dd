// IEEE floating point as a PC computes it. The machine and the compiler's constants both use this, so they
// cannot disagree.
//
// IEEE 754 fixes every result of + - * and /, but for the sign of a NaN. C leaves open what a number
// becomes if it does not fit an integer type. Processors differ in just these two points, so they are
// settled here the way that x86-64 has them, and a run prints the same on every host.
#pragma once

#include <cstdint>
#include <limits>
#include <string>

namespace rcma {

// The C++ library that Debian has for the browser lacks std::bit_cast.
template <typename To, typename From>
constexpr To bit_cast(const From& value) {
    return __builtin_bit_cast(To, value);
}

// A float's 32 bits are kept as the int with the same bits, and a double's as the long.
constexpr std::int64_t bits_of_real(float real) {
    return bit_cast<std::int32_t>(real);
}

constexpr std::int64_t bits_of_real(double real) {
    return bit_cast<std::int64_t>(real);
}

constexpr float float_of_bits(std::int64_t bits) {
    return bit_cast<float>(static_cast<std::int32_t>(bits));
}

constexpr double double_of_bits(std::int64_t bits) {
    return bit_cast<double>(bits);
}

// A NaN is the only value that differs from itself.
template <typename Real>
constexpr bool is_nan(Real real) {
    return real != real;  // NOLINT(misc-redundant-expression)
}

// The highest bit of a NaN's fraction tells a quiet one from a signalling one.
constexpr float quieted(float nan) {
    return float_of_bits(bits_of_real(nan) | std::int64_t{1} << 22);
}

constexpr double quieted(double nan) {
    return double_of_bits(bits_of_real(nan) | std::int64_t{1} << 51);
}

// Gives `result`, which an operation has made of x and y. An operand that is a NaN is passed on as a quiet
// one, and a new NaN is negative.
template <typename Real>
constexpr Real with_settled_nan(Real result, Real x, Real y) {
    if (!is_nan(result)) [[likely]]
        return result;
    if (is_nan(x)) return quieted(x);
    return is_nan(y) ? quieted(y) : -std::numeric_limits<Real>::quiet_NaN();
}

// Whether the number is one of the signed type after its fraction is cut off.
template <typename Integer>
constexpr bool fits_signed(double real) {
    constexpr auto least = static_cast<double>(std::numeric_limits<Integer>::min());
    return (real >= least || real > least - 1) && real < -least;
}

// Cuts off the fraction. What does not fit becomes the least number of the type.
template <typename Integer>
constexpr Integer truncated(double real) {
    return fits_signed<Integer>(real) ? static_cast<Integer>(real) : std::numeric_limits<Integer>::min();
}

// The processor converts only to signed types, so the upper half of the range is moved down for that.
constexpr std::uint64_t truncated_to_unsigned(double real) {
    constexpr std::uint64_t half = std::uint64_t{1} << 63;
    if (!(real >= static_cast<double>(half)))
        return static_cast<std::uint64_t>(truncated<std::int64_t>(real));
    return static_cast<std::uint64_t>(truncated<std::int64_t>(real - static_cast<double>(half))) ^ half;
}

// The shortest text that reads back as the same number: 0.1, 3.0, 1e+20, -inf or nan.
std::string real_text(float real);
std::string real_text(double real);

// The number that the start of a text stands for, in any form that C's strtod takes.
struct ReadReal {
    double value = 0;        // If a float was asked for, it has been rounded to one.
    std::size_t length = 0;  // So many characters belong to the number. It is 0 if there is none.
    bool is_out_of_range = false;
};

ReadReal read_float(const std::string& text);
ReadReal read_double(const std::string& text);

}  // namespace rcma
