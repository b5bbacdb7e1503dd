// <ctype.h> in the "C" locale, whatever the host's is.

#include "vm/library/functions.hpp"
#include "vm/library/reader.hpp"

namespace rcma {
namespace {

// C promises only "not 0" for true. These are glibc's values, for programs that print them.
enum Class : Cell {
    blank = 1,
    control = 2,
    punctuation = 4,
    alphanumeric = 8,
    upper = 256,
    lower = 512,
    letter = 1024,
    digit = 2048,
    hex_digit = 4096,
    space = 8192,
    printable = 16384,
    graphic = 32768,
};

constexpr Cell classes_of(int code) {
    const auto within = [&](int first, int last) { return code >= first && code <= last; };
    Cell classes = 0;
    if (within('A', 'Z')) classes |= upper | letter | alphanumeric;
    if (within('a', 'z')) classes |= lower | letter | alphanumeric;
    if (within('0', '9')) classes |= digit | hex_digit | alphanumeric;
    if (within('A', 'F') || within('a', 'f')) classes |= hex_digit;
    if (within('!', '~')) classes |= classes == 0 ? graphic | punctuation : graphic;
    if (within(' ', '~')) classes |= printable;
    if (within(0, 31) || code == 127) classes |= control;
    if (is_space(code)) classes |= space;
    if (code == ' ' || code == '\t') classes |= blank;
    return classes;
}

// Only the characters of ASCII are in any class.
constexpr std::array<std::uint16_t, 128> class_table = [] {
    std::array<std::uint16_t, 128> table{};
    for (int code = 0; code < std::ssize(table); ++code)
        table[code] = static_cast<std::uint16_t>(classes_of(code));
    return table;
}();

template <Class wanted>
Cell is_in(HostCall& call) {
    const int code = call.int_argument(1);
    return code >= 0 && code < std::ssize(class_table) ? class_table[code] & wanted : 0;
}

// C leaves a negative char undefined. glibc takes it for the unsigned one, unless it looks like EOF.
template <Class from, int distance>
Cell change_case(HostCall& call) {
    const int code = call.int_argument(1);
    if (code >= -128 && code < -1) return code + 256;
    return code + (is_in<from>(call) != 0 ? distance : 0);
}

constexpr HostFunction functions[] = {
    pure({"isalnum", 1, is_in<alphanumeric>}),
    pure({"isalpha", 1, is_in<letter>}),
    pure({"isblank", 1, is_in<blank>}),
    pure({"iscntrl", 1, is_in<control>}),
    // gcc's own isdigit gives 1.
    pure({"isdigit", 1, [](HostCall& call) -> Cell { return is_in<digit>(call) != 0 ? 1 : 0; }}),
    pure({"isgraph", 1, is_in<graphic>}),
    pure({"islower", 1, is_in<lower>}),
    pure({"isprint", 1, is_in<printable>}),
    pure({"ispunct", 1, is_in<punctuation>}),
    pure({"isspace", 1, is_in<space>}),
    pure({"isupper", 1, is_in<upper>}),
    pure({"isxdigit", 1, is_in<hex_digit>}),
    pure({"isascii", 1, [](HostCall& call) -> Cell { return (call.int_argument(1) & ~0x7F) == 0 ? 1 : 0; }}),
    pure({"toascii", 1, [](HostCall& call) -> Cell { return call.int_argument(1) & 0x7F; }}),
    pure({"tolower", 1, change_case<upper, 'a' - 'A'>}),
    pure({"toupper", 1, change_case<lower, 'A' - 'a'>}),
};

}  // namespace

std::span<const HostFunction> ctype_functions() {
    return functions;
}

}  // namespace rcma
