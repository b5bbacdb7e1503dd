#include "vm/library/real_digits.hpp"

#include <fmt/core.h>

#include <array>
#include <cstdio>

#include "vm/arithmetic.hpp"

namespace rcma {
namespace {

// No double has more digits than this after its point.
constexpr Cell max_decimals = 1100;

// Every C library gives the exact digits here. They differ only on %g and %a, which are therefore ours.
RealDigits decimal_digits(double real, char letter, Cell precision) {
    std::array<char, 2 * max_decimals> buffer;
    const auto decimals = static_cast<int>(std::min(precision, max_decimals));
    std::snprintf(buffer.data(), buffer.size(), letter == 'e' ? "%.*e" : "%.*f", decimals, real);
    const std::string text = buffer.data();
    const std::size_t exponent = std::min(text.find('e'), text.size());
    return {text.substr(0, exponent), precision - decimals, text.substr(exponent)};
}

void drop_last_zeros(RealDigits& shown) {
    shown.zeros = 0;
    if (shown.digits.find('.') == std::string::npos) return;
    shown.digits.resize(shown.digits.find_last_not_of('0') + 1);
    if (shown.digits.ends_with('.')) shown.digits.pop_back();
}

// %g counts all significant digits, and takes an exponent only for a number that is very large or small.
RealDigits general_digits(double real, Cell precision, bool keeps_zeros) {
    precision = std::max<Cell>(precision, 1);
    RealDigits shown = decimal_digits(real, 'e', precision - 1);
    const int exponent = std::stoi(shown.exponent.substr(1));
    if (exponent >= -4 && exponent < precision) shown = decimal_digits(real, 'f', precision - 1 - exponent);
    if (!keeps_zeros) drop_last_zeros(shown);
    return shown;
}

// The 52 bits after the point are 13 hexadecimal digits. If fewer are wanted, a tie rounds to the even one.
RealDigits hexadecimal_digits(double real, Cell precision) {
    constexpr int all_digits = 13;
    const auto bits = static_cast<Bits>(bits_of_real(real));
    const auto stored_exponent = static_cast<int>(bits >> 52);
    Bits mantissa = (bits & ((Bits{1} << 52) - 1)) | (stored_exponent != 0 ? Bits{1} << 52 : 0);
    const int count = precision == Conversion::absent
                          ? all_digits
                          : static_cast<int>(std::min<Cell>(precision, all_digits));
    if (const int dropped = 4 * (all_digits - count); dropped > 0)
        mantissa = (mantissa + (Bits{1} << (dropped - 1)) - 1 + (mantissa >> dropped & 1)) >> dropped;
    RealDigits shown{fmt::format("{:0{}x}", mantissa, count + 1), std::max<Cell>(precision - count, 0),
                     fmt::format("p{:+}", real == 0 ? 0 : std::max(stored_exponent, 1) - 1023)};
    if (count > 0) shown.digits.insert(1, ".");
    if (precision == Conversion::absent) drop_last_zeros(shown);
    return shown;
}

}  // namespace

RealDigits real_digits(double real, const Conversion& conversion) {
    const auto letter = static_cast<char>(conversion.letter | 0x20);
    const Cell precision = conversion.precision == Conversion::absent ? 6 : conversion.precision;
    RealDigits shown;
    if (letter == 'a') {
        shown = hexadecimal_digits(real, conversion.precision);
    } else if (letter == 'g') {
        shown = general_digits(real, precision, conversion.has('#'));
    } else {
        shown = decimal_digits(real, letter, precision);
    }
    if (conversion.has('#') && shown.digits.find('.') == std::string::npos) shown.digits += '.';
    return shown;
}

}  // namespace rcma
