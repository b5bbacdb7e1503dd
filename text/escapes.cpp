#include "text/escapes.hpp"

#include <fmt/core.h>

#include <charconv>

#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// The letter after a backslash stands for the byte at the same position in the second string.
constexpr std::string_view escape_letters = "abfnrtv\\'\"?e";
constexpr std::string_view escaped_bytes = "\a\b\f\n\r\t\v\\'\"?\x1b";

struct Digits {
    std::uint32_t value = 0;
    std::size_t count = 0;
};

Digits leading_digits(std::string_view text, int base) {
    Digits digits;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), digits.value, base);
    if (error == std::errc::result_out_of_range) digits.value = UINT32_MAX;
    digits.count = static_cast<std::size_t>(end - text.data());
    return digits;
}

std::string flaw_message(const std::string& written, bool is_number) {
    return is_number ? "the escape " + quote(written) + " exceeds a char"
                     : "unknown escape " + quote(written);
}

// Appends what the escape after a backslash stands for, and gives the escape's length.
Result<std::size_t> read_escape(std::string_view text, LiteralWidth width, Unescaped& result) {
    std::string& bytes = result.bytes;
    if (text.empty()) return Failure{"a backslash ends the literal"};
    if (const std::size_t simple = escape_letters.find(text[0]); simple != std::string_view::npos) {
        bytes += escaped_bytes[simple];
        return 1;
    }
    if (text[0] == 'u' || text[0] == 'U') {
        const std::size_t wanted = text[0] == 'u' ? 4 : 8;
        const Digits digits = leading_digits(text.substr(1, wanted), 16);
        if (digits.count != wanted) return Failure{fmt::format("\\{} needs {} hex digits", text[0], wanted)};
        append_character(bytes, digits.value);
        return wanted + 1;
    }
    const std::size_t prefix = text[0] == 'x' ? 1 : 0;
    const Digits digits =
        prefix == 1 ? leading_digits(text.substr(1), 16) : leading_digits(text.substr(0, 3), 8);
    const std::size_t size = digits.count == 0 ? first_character(text).size : prefix + digits.count;
    if (digits.count > 0 && width == LiteralWidth::wide) {
        append_character(bytes, digits.value);
        return size;
    }
    if (result.flaw.empty() && (digits.count == 0 || digits.value > 0xFF))
        result.flaw = flaw_message("\\" + std::string(text.substr(0, size)), digits.count > 0);
    // An unknown escape is the character itself, and one that is too large is its lowest byte.
    bytes += digits.count == 0 ? std::string(text.substr(0, size))
                               : std::string(1, static_cast<char>(digits.value));
    return size;
}

}  // namespace

Result<Unescaped> unescape(std::string_view text, LiteralWidth width) {
    Unescaped result;
    for (auto slash = text.find('\\'); slash != std::string_view::npos; slash = text.find('\\')) {
        result.bytes += text.substr(0, slash);
        text.remove_prefix(slash + 1);
        const Result<std::size_t> size = read_escape(text, width, result);
        if (!size) return Failure{size.error()};
        text.remove_prefix(*size);
    }
    result.bytes += text;
    return result;
}

std::string escape(std::string_view bytes, char quote_mark) {
    std::string literal(1, quote_mark);
    while (!bytes.empty()) {
        const auto [code, size] = first_character(bytes);
        // Of the simple escapes, only the control characters and the backslash itself are needed.
        const std::size_t simple = escaped_bytes.substr(0, 8).find(bytes[0]);
        if (simple != std::string_view::npos || bytes[0] == quote_mark) {
            literal += '\\';
            literal += bytes[0] == quote_mark ? quote_mark : escape_letters[simple];
        } else if (size == 1 && (code < ' ' || code >= 0x7F)) {
            literal += fmt::format("\\{:03o}", static_cast<unsigned char>(bytes[0]));
        } else {
            literal += bytes.substr(0, size);
        }
        bytes.remove_prefix(size);
    }
    return literal + quote_mark;
}

}  // namespace rcma
