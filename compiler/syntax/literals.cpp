#include "compiler/syntax/literals.hpp"

#include <fmt/core.h>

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

// suffix = "u"? ("l" | "ll")? | ("l" | "ll") "u", in small or capital letters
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

// In MC, as in Boillat's text, a leading 0 means nothing.
int base_of(std::string_view text, Language language) {
    if (text.size() < 2 || text[0] != '0') return 10;
    if (text[1] == 'x' || text[1] == 'X') return 16;
    if (text[1] == 'b' || text[1] == 'B') return 2;
    return language == Language::c ? 8 : 10;
}

// `rest` is what follows the digits that could be read.
BadLiteral explain_bad_number(std::string_view text, std::string_view rest, int base) {
    if (text.find('.') != std::string_view::npos || rest.starts_with('e') || rest.starts_with('E')) {
        const Unsupported feature = Unsupported::floating_point;
        return {fmt::format("{}: {} is not a whole number", refusal_of(feature), quote(text)), feature};
    }
    if (base == 8 && (rest.starts_with('8') || rest.starts_with('9'))) {
        return {quote(text) + " starts with 0, so it is octal and has no digit 8 or 9"};
    }
    return {quote(text) + " is not a valid number"};
}

Result<Value, BadLiteral> number_value(std::string_view text, Dialect dialect) {
    const int base = base_of(text, dialect.language);
    const char* end = text.data() + text.size();
    std::uint64_t value = 0;
    const auto digits = std::from_chars(text.data() + (base == 2 || base == 16 ? 2 : 0), end, value, base);
    const std::string_view rest = text.substr(static_cast<std::size_t>(digits.ptr - text.data()));
    std::optional<Suffix> suffix = read_suffix(rest);
    if (!suffix || digits.ec == std::errc::invalid_argument) return explain_bad_number(text, rest, base);

    if (dialect.form == Dialect::Form::if_condition) suffix->longs = 2;
    const std::optional<BasicType> type = type_for(value, *suffix, base == 10);
    if (digits.ec != std::errc{} || !type)
        return BadLiteral{quote(text) + " is too large for any integer type"};
    return Value(*type, static_cast<std::int64_t>(value));
}

// A character constant is an int, with the value that a char with that byte would have.
Result<Value, BadLiteral> character_value(const Token& token) {
    const Result<std::string> bytes = literal_bytes(token);
    if (!bytes) return BadLiteral{bytes.error()};
    if (bytes->size() == 1) return Value(BasicType::signed_int, static_cast<signed char>(bytes->front()));
    if (bytes->empty()) return BadLiteral{"a character constant cannot be empty"};
    return BadLiteral{character_count(*bytes) == 1
                          ? "this character takes more than one char; put it in a string"
                          : "single quotes hold one character; a string needs double quotes"};
}

}  // namespace

Result<Value, BadLiteral> literal_value(const Token& token, Dialect dialect) {
    return token.is(TokenKind::number) ? number_value(token.text, dialect) : character_value(token);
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
