#include "text/floating.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cmath>
#include <cstdlib>

namespace rcma {
namespace {

// A whole number gets ".0", so that it does not look like an integer.
template <typename Real>
std::string shortest_text(Real real) {
    std::string text = fmt::format("{}", real);
    return text.find_first_not_of("-0123456789") == std::string::npos ? text + ".0" : text;
}

// Below the least normal number there are fewer digits. For glibc such a number is out of range unless it is
// exact, which in practice only a hexadecimal one can be.
template <typename Real>
bool has_lost_digits(Real value, const std::string& text) {
    using Limits = std::numeric_limits<Real>;
    if (value == 0 || !(std::abs(value) <= Limits::min())) return false;
    const long double finer = std::strtold(text.c_str(), nullptr);
    const bool is_tiny = std::abs(finer) < Limits::min() * (1.0L - Limits::epsilon() / 4);
    return is_tiny && (text.find_first_of("xX") == std::string::npos || finer != value);
}

// Every C library rounds correctly here. They differ on the sign of a NaN, and on which tiny numbers are
// out of range, so neither is taken from the host.
template <typename Real>
ReadReal read_with(Real (*convert)(const char*, char**), const std::string& text) {
    char* end = nullptr;
    errno = 0;
    Real value = convert(text.c_str(), &end);
    const bool is_lost = errno == ERANGE && (value == 0 || std::isinf(value));
    if (is_nan(value))
        value = std::copysign(std::numeric_limits<Real>::quiet_NaN(), text[0] == '-' ? -1.0F : 1.0F);
    const auto length = static_cast<std::size_t>(end - text.c_str());
    return {.value = value,
            .length = length,
            .is_out_of_range = is_lost || has_lost_digits(value, text.substr(0, length))};
}

}  // namespace

std::string real_text(float real) {
    return shortest_text(real);
}

std::string real_text(double real) {
    return shortest_text(real);
}

ReadReal read_float(const std::string& text) {
    return read_with(std::strtof, text);
}

ReadReal read_double(const std::string& text) {
    return read_with(std::strtod, text);
}

}  // namespace rcma
