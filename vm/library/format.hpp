// The conversions in the formats of printf and scanf. The compiler's format warnings read them too.
#pragma once

#include <bitset>
#include <string_view>

#include "text/result.hpp"
#include "vm/instruction.hpp"

namespace rcma {

enum class FormatKind { print, scan };

struct Conversion {
    static constexpr Cell absent = -1;
    static constexpr Cell from_argument = -2;  // printf's `*`.

    std::string_view text;   // All of it, from the % on.
    std::string_view flags;  // For scanf, `*` or nothing.
    Cell width = absent;
    Cell precision = absent;
    int bits = 32;  // By the length modifier: hh 8, h 16, l 64.
    char letter = '%';
    std::bitset<256> accepted;  // By scanf's %[…].

    bool has(char flag) const { return flags.find(flag) != std::string_view::npos; }
    bool is_signed() const { return letter == 'd' || letter == 'i'; }
    int base() const;
};

// Reads the conversion that `format` starts with.
Result<Conversion> read_conversion(std::string_view format, FormatKind kind);

}  // namespace rcma
