#include "vm/library/math/trigonometric.hpp"

#include <algorithm>
#include <cstdint>

namespace rcma::math {
namespace {

__extension__ using DoubleWord = unsigned __int128;

constexpr Precise half_pi{pi.high / 2, pi.low / 2};
// Below this size sin(x) and its like round to x itself.
constexpr double tiny_angle = 0x1p-28;

// The binary digits of 2/π. The first word stands before the point.
constexpr std::uint64_t two_over_pi[] = {
    0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
    0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
    0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
    0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
    0xF0CFBC209AF4361D};

// The 64 digits of 2/π from that place on, where place 1 is the first after the point.
std::uint64_t digits_from(int place) {
    const int position = place + 63;
    const DoubleWord pair = DoubleWord{two_over_pi[position / 64]} << 64 | two_over_pi[position / 64 + 1];
    return static_cast<std::uint64_t>(pair >> (64 - position % 64));
}

// An angle as so many quarter turns, and a rest of at most half of one.
struct Angle {
    int quarters = 0;
    Precise rest;
};

// This multiplies x by 2/π, as Payne and Hanek do. x is a whole number times a power of two, so the early
// digits of 2/π give only whole turns, and the late ones nothing that counts. A window of 192 digits is
// enough, however large x is. Of the product, two bits stand before the point.
Angle reduced(double x) {
    if (x <= half_pi.high / 2) return {0, x};
    const int exponent = std::ilogb(x) - 52;
    const auto whole = static_cast<std::uint64_t>(std::ldexp(x, -exponent));
    std::array<std::uint64_t, 3> product{};
    DoubleWord carry = 0;
    for (int word = 2; word >= 0; --word) {
        carry += DoubleWord{whole} * digits_from(exponent - 1 + 64 * word);
        product[word] = static_cast<std::uint64_t>(carry);
        carry >>= 64;
    }
    // Read with a sign, the bits after the point are the distance to the nearest quarter.
    constexpr std::uint64_t half_quarter = std::uint64_t{1} << 61;
    const auto quarters = static_cast<int>((product[0] + half_quarter) >> 62);
    const std::int64_t leading = static_cast<std::int64_t>(product[0] << 2) >> 34;
    Precise fraction = static_cast<double>(leading) * 0x1p-30;
    double unit = 0x1p-62;
    for (const std::uint64_t piece :
         {product[0], product[1] >> 32, product[1], product[2] >> 32, product[2]}) {
        fraction = fraction + static_cast<std::uint32_t>(piece) * unit;
        unit *= 0x1p-32;
    }
    return {quarters, fraction * half_pi};
}

// sin x = x (1/1! - x²/3! + …)   cos x = 1/0! - x²/2! + …   and each quarter turn leads to the next of
// sin, cos, -sin and -cos.
Precise sine_of(Angle angle) {
    static constexpr auto odd = inverse_factorials<13>(1, 2);
    static constexpr auto even = inverse_factorials<13>(0, 2);
    const Precise x = angle.rest;
    const Precise value =
        angle.quarters % 2 == 0 ? x * power_series(odd, -(x * x)) : power_series(even, -(x * x));
    return angle.quarters % 4 < 2 ? value : -value;
}

Precise cosine_of(Angle angle) {
    return sine_of({angle.quarters + 1, angle.rest});
}

// The angle of the point (x, y), for y of at least 0. Halving it twice makes the series
// t - t³/3 + t⁵/5 - … fall off quickly.
Precise angle_of(Precise y, Precise x) {
    if (x.high < 0) return pi - angle_of(y, -x);
    if (y.high > x.high) return half_pi - angle_of(x, y);
    Precise t = y / x;
    for (int halving = 0; halving < 2; ++halving) t = t / (1 + square_root(1 + t * t));
    return t * 4 * power_series(inverse_odd_numbers, -(t * t));
}

// √(1 - x²), the other side of a right triangle.
Precise other_side(double x) {
    return square_root(exact_sum(1, -x) * exact_sum(1, x));
}

}  // namespace

Precise precise_sin_pi(double x) {
    const double size = std::abs(x);
    const Precise value = size <= 0.25 ? sine_of({0, pi * size}) : sine_of({1, pi * (size - 0.5)});
    return x < 0 ? -value : value;
}

double sin(double x) {
    if (!std::isfinite(x)) return std::sin(x);
    if (std::abs(x) < tiny_angle) return x;
    const double value = sine_of(reduced(std::abs(x))).high;
    return x < 0 ? -value : value;
}

double cos(double x) {
    return std::isfinite(x) ? cosine_of(reduced(std::abs(x))).high : std::cos(x);
}

double tan(double x) {
    if (!std::isfinite(x)) return std::tan(x);
    if (std::abs(x) < tiny_angle) return x;
    const Angle angle = reduced(std::abs(x));
    const double value = (sine_of(angle) / cosine_of(angle)).high;
    return x < 0 ? -value : value;
}

double asin(double x) {
    if (std::abs(x) < tiny_angle) return x;
    return std::abs(x) <= 1 ? std::copysign(angle_of(std::abs(x), other_side(x)).high, x) : std::asin(x);
}

double acos(double x) {
    return std::abs(x) <= 1 ? angle_of(other_side(x), x).high : std::acos(x);
}

double atan(double x) {
    return atan2(x, 1);
}

double atan2(double y, double x) {
    if (!std::isfinite(x) || !std::isfinite(y) || x == 0 || y == 0) return std::atan2(y, x);
    if (x > 0 && std::abs(y / x) < tiny_angle * tiny_angle) return y / x;
    const int exponent = std::max(std::ilogb(x), std::ilogb(y));
    return std::copysign(angle_of(scaled(std::abs(y), -exponent), scaled(x, -exponent)).high, y);
}

}  // namespace rcma::math
