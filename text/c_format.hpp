// The conversions in the formats of printf and scanf. The library and the compiler's warnings both read
// them here, so they cannot disagree about what a format means.
#pragma once

#include <bitset>
#include <cstdint>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

enum class FormatKind { print, scan };

struct Conversion {
    static constexpr std::int64_t absent = -1;
    static constexpr std::int64_t from_argument = -2;  // The format of a printf has `*` in its place.

    std::string_view text;   // This is the whole conversion, from the % on.
    std::string_view flags;  // For scanf this is `*` or nothing.
    std::int64_t width = absent;
    std::int64_t precision = absent;
    int bits = 32;                // The length modifier sets this: hh is 8, h is 16, and l is 64.
    bool is_long_double = false;  // The modifier is L.
    char letter = '%';
    std::bitset<256> accepted;  // These are the characters that scanf's %[…] reads.

    bool has(char flag) const { return flags.find(flag) != std::string_view::npos; }
    bool is_signed() const { return letter == 'd' || letter == 'i'; }
    bool is_real() const { return std::string_view("aAeEfFgG").find(letter) != std::string_view::npos; }
    bool is_text() const { return letter == 'c' || letter == 's' || letter == '['; }
    bool is_wide_text() const { return is_text() && bits == 64; }
    int base() const;
};

struct BadConversion {
    enum class Cause { unknown_letter, cut_off, too_wide };

    std::string message;
    Cause cause = Cause::unknown_letter;
    std::size_t length = 0;  // So many characters of the format have been read.
};

// Reads the conversion that `format` starts with.
Result<Conversion, BadConversion> read_conversion(std::string_view format, FormatKind kind);

}  // namespace rcma
