#include "compiler/syntax/literals.hpp"

#include <charconv>

#include "text/diagnostic.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

struct Suffix {
    bool is_unsigned = false;
    int longs = 0;
};

std::optional<Suffix> read_suffix(std::string_view text) {
    Suffix suffix;
    if (text.starts_with('u') || text.starts_with('U')) {
        suffix.is_unsigned = true;
        text.remove_prefix(1);
    } else if (text.ends_with('u') || text.ends_with('U')) {
        suffix.is_unsigned = true;
        text.remove_suffix(1);
    }
    if (!text.empty() && text != "l" && text != "L" && text != "ll" && text != "LL") return std::nullopt;
    suffix.longs = static_cast<int>(text.size());
    return suffix;
}

// The first type that the value fits. Only a suffix makes a decimal number unsigned.
std::optional<BasicType> type_for(std::uint64_t value, Suffix suffix, bool is_decimal) {
    const bool may_be_unsigned = suffix.is_unsigned || !is_decimal;
    if (suffix.longs == 0 && !suffix.is_unsigned && value <= INT32_MAX) return BasicType::signed_int;
    if (suffix.longs == 0 && may_be_unsigned && value <= UINT32_MAX) return BasicType::unsigned_int;
    if (!suffix.is_unsigned && value <= INT64_MAX) {
        return suffix.longs == 2 ? BasicType::signed_long_long : BasicType::signed_long;
    }
    if (!may_be_unsigned) return std::nullopt;
    return suffix.longs == 2 ? BasicType::unsigned_long_long : BasicType::unsigned_long;
}

int base_of(std::string_view text, Language language) {
    if (text.size() < 2 || text[0] != '0') return 10;
    if (text[1] == 'x' || text[1] == 'X') return 16;
    if (text[1] == 'b' || text[1] == 'B') return 2;
    return language == Language::c ? 8 : 10;
}

Result<IntegerLiteral> number_value(std::string_view text, Language language) {
    const int base = base_of(text, language);
    const char* end = text.data() + text.size();
    std::uint64_t value = 0;
    const auto digits = std::from_chars(text.data() + (base == 2 || base == 16 ? 2 : 0), end, value, base);
    const std::string_view rest = text.substr(static_cast<std::size_t>(digits.ptr - text.data()));
    const std::optional<Suffix> suffix = read_suffix(rest);

    if (!suffix || digits.ec == std::errc::invalid_argument) {
        if (text.find('.') != std::string_view::npos || rest.starts_with('e') || rest.starts_with('E')) {
            return Failure{"floating point is not supported: " + quote(text) + " is not a whole number"};
        }
        const bool has_decimal_digit = base == 8 && (rest.starts_with('8') || rest.starts_with('9'));
        return Failure{quote(text) + (has_decimal_digit
                                          ? " starts with 0, so it is octal and has no digit 8 or 9"
                                          : " is not a valid number")};
    }
    const std::optional<BasicType> type = type_for(value, *suffix, base == 10);
    if (digits.ec != std::errc{} || !type) return Failure{quote(text) + " is too large for any integer type"};
    return IntegerLiteral{static_cast<Cell>(value), *type};
}

}  // namespace

std::string_view name_of(BasicType type) {
    constexpr std::string_view names[] = {"void",
                                          "_Bool",
                                          "char",
                                          "signed char",
                                          "unsigned char",
                                          "short",
                                          "unsigned short",
                                          "int",
                                          "unsigned int",
                                          "long",
                                          "unsigned long",
                                          "long long",
                                          "unsigned long long"};
    return names[static_cast<std::size_t>(type)];
}

Result<IntegerLiteral> integer_value(const Token& token, Language language) {
    if (token.is(TokenKind::number)) return number_value(token.text, language);
    const Result<std::string> bytes = literal_bytes(token);
    if (!bytes) return Failure{bytes.error()};
    if (bytes->size() == 1) return IntegerLiteral{static_cast<signed char>(bytes->front())};
    if (bytes->empty()) return Failure{"a character constant cannot be empty"};
    return Failure{character_count(*bytes) == 1
                       ? "this character takes more than one char; put it in a string"
                       : "single quotes hold one character; a string needs double quotes"};
}

Result<std::string> literal_bytes(const Token& token) {
    std::string joined;
    for (const char character : token.text.substr(1, token.text.size() - 2)) {
        if (character == '\n') {
            joined.pop_back();  // Only a backslash lets a literal go on in the next line.
        } else {
            joined += character;
        }
    }
    return unescape(joined);
}

}  // namespace rcma::compiler
