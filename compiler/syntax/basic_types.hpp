// The types that keywords alone can name, with one table of their traits. Every question about such
// a type is answered from the table, never from the order of the enum.
#pragma once

#include <cstdint>
#include <iterator>
#include <string_view>

namespace rcma::compiler {

enum class BasicType : std::uint8_t {
    void_type,
    boolean,
    plain_char,
    signed_char,
    unsigned_char,
    signed_short,
    unsigned_short,
    signed_int,
    unsigned_int,
    signed_long,
    unsigned_long,
    signed_long_long,
    unsigned_long_long,
    float_type,
    double_type,
    long_double,
};

enum class TypeFamily : std::uint8_t { void_type, integer, floating };

struct BasicTraits {
    BasicType type;
    std::string_view name;
    TypeFamily family;
    int bits;  // This many bits make up a value. How much memory that takes is for the target to say.
    bool is_signed;
    int rank;                 // Of two operands, the one with the lower rank is converted to the other.
    BasicType unsigned_twin;  // This is the unsigned type of the same rank.
    std::string_view suffix;  // A literal of the type ends in this.
};

// The widths are those of gcc on x86-64, except that a long double is no wider than a double.
// clang-format off
inline constexpr BasicTraits basic_types[] = {
    {BasicType::void_type,          "void",               TypeFamily::void_type, 0, false, 0, BasicType::void_type,          ""},
    {BasicType::boolean,            "_Bool",              TypeFamily::integer,   1, false, 1, BasicType::boolean,            ""},
    {BasicType::plain_char,         "char",               TypeFamily::integer,   8, true,  2, BasicType::unsigned_char,      ""},
    {BasicType::signed_char,        "signed char",        TypeFamily::integer,   8, true,  2, BasicType::unsigned_char,      ""},
    {BasicType::unsigned_char,      "unsigned char",      TypeFamily::integer,   8, false, 2, BasicType::unsigned_char,      ""},
    {BasicType::signed_short,       "short",              TypeFamily::integer,  16, true,  3, BasicType::unsigned_short,     ""},
    {BasicType::unsigned_short,     "unsigned short",     TypeFamily::integer,  16, false, 3, BasicType::unsigned_short,     ""},
    {BasicType::signed_int,         "int",                TypeFamily::integer,  32, true,  4, BasicType::unsigned_int,       ""},
    {BasicType::unsigned_int,       "unsigned int",       TypeFamily::integer,  32, false, 4, BasicType::unsigned_int,       "u"},
    {BasicType::signed_long,        "long",               TypeFamily::integer,  64, true,  5, BasicType::unsigned_long,      "l"},
    {BasicType::unsigned_long,      "unsigned long",      TypeFamily::integer,  64, false, 5, BasicType::unsigned_long,      "ul"},
    {BasicType::signed_long_long,   "long long",          TypeFamily::integer,  64, true,  6, BasicType::unsigned_long_long, "ll"},
    {BasicType::unsigned_long_long, "unsigned long long", TypeFamily::integer,  64, false, 6, BasicType::unsigned_long_long, "ull"},
    {BasicType::float_type,         "float",              TypeFamily::floating, 32, true,  7, BasicType::float_type,         "f"},
    {BasicType::double_type,        "double",             TypeFamily::floating, 64, true,  8, BasicType::double_type,        ""},
    {BasicType::long_double,        "long double",        TypeFamily::floating, 64, true,  9, BasicType::long_double,        "l"},
};
// clang-format on

constexpr const BasicTraits& traits(BasicType type) {
    return basic_types[static_cast<std::size_t>(type)];
}

constexpr bool is_floating(BasicType type) {
    return traits(type).family == TypeFamily::floating;
}

static_assert(
    [] {
        for (const BasicTraits& row : basic_types) {
            if (&traits(row.type) != &row) return false;
        }
        return true;
    }(),
    "The rows must stand in the order of the enum.");

}  // namespace rcma::compiler
