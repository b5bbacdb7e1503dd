#include "compiler/syntax/literals.hpp"

#include <fmt/core.h>

#include <charconv>

#include "text/diagnostic.hpp"
#include "text/escapes.hpp"
#include "text/floating.hpp"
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
std::string bad_number_message(std::string_view text, std::string_view rest, int base) {
    if (base == 8 && (rest.starts_with('8') || rest.starts_with('9')))
        return quote(text) + " starts with 0, so it is octal and has no digit 8 or 9";
    return quote(text) + " is not a valid number";
}

bool is_real_literal(std::string_view text, int base) {
    return text.find_first_of(base == 16 ? ".pP" : ".eE") != std::string_view::npos;
}

// Reads one token, and reports what is wrong with it.
class LiteralReader {
public:
    LiteralReader(const Token& token, Dialect dialect, Context& context)
        : token_(token), text_(token.text), dialect_(dialect), context_(context) {}

    std::optional<Value> number() {
        const int base = base_of(text_, dialect_.language);
        if (base == 2) context_.extension(token_.span, "binary numbers");
        return is_real_literal(text_, base) ? real(base) : integer(base);
    }

    // A character constant is an int, with the value that a char with that byte would have.
    std::optional<Value> character() {
        const BasicType element = element_type_of(token_);
        const std::optional<std::string> text = between_quotes(element);
        if (!text) return std::nullopt;
        const std::vector<Value> elements = elements_of(*text, element);
        if (elements.empty()) return fail("a character constant cannot be empty");
        if (elements.size() == 1)
            return element == BasicType::plain_char ? elements[0].converted_to(BasicType::signed_int)
                                                    : elements[0];
        std::string message =
            character_count(*text) == 1 ? several_bytes_message() : several_characters_message();
        if (dialect_.is_mc() || element != BasicType::plain_char) return fail(std::move(message));
        // As with gcc, the bytes are the digits of a number in base 256.
        context_.warning("conversion", token_.span, std::move(message));
        std::uint32_t joined = 0;
        for (const char byte : *text) joined = joined << 8 | static_cast<unsigned char>(byte);
        return Value(BasicType::signed_int, joined);
    }

    std::optional<std::string> between_quotes(BasicType element) {
        const std::size_t opening = text_.find_first_of("\"'");
        std::string joined;
        for (const char character : text_.substr(opening + 1, text_.size() - opening - 2)) {
            if (character == '\n') {
                joined.pop_back();  // Only a backslash lets a literal go on in the next line.
            } else {
                joined += character;
            }
        }
        Result<Unescaped> read =
            unescape(joined, element == BasicType::plain_char ? LiteralWidth::narrow : LiteralWidth::wide);
        if (!read) return fail(read.error());
        if (!read->flaw.empty() && !dialect_.takes_old_c()) return fail(read->flaw);
        if (!read->flaw.empty())
            context_.warning("old-c", token_.span, read->flaw).note("a backslash itself is written '\\\\'");
        warn_of_guessed_encoding();
        return std::move(read->bytes);
    }

private:
    static std::string several_bytes_message() {
        return "this character takes more than one char; put it in a string";
    }
    static std::string several_characters_message() {
        return "single quotes hold one character; a string needs double quotes";
    }

    std::nullopt_t fail(std::string message) {
        context_.error("syntax", token_.span, std::move(message));
        return std::nullopt;
    }

    // real = (digit* "." digit* exponent? | digit+ exponent) ("f" | "l")?, and in base 16 it needs its
    // exponent
    std::optional<Value> real(int base) {
        if (dialect_.form == Dialect::Form::if_condition)
            return fail(quote(text_) + " is not a whole number");
        const char suffix = static_cast<char>(text_.back() | 0x20);
        const std::string digits(text_.substr(0, text_.size() - (suffix == 'f' || suffix == 'l' ? 1 : 0)));
        const ReadReal read = suffix == 'f' ? read_float(digits) : read_double(digits);
        const bool lacks_exponent = base == 16 && digits.find_first_of("pP") == std::string::npos;
        if (read.length != digits.size() || lacks_exponent) return fail(bad_number_message(text_, "", base));
        if (suffix == 'l') warn_of_long_double(context_, token_.span);
        if (suffix == 'f') return Value::of_real(BasicType::float_type, read.value);
        return Value::of_real(suffix == 'l' ? BasicType::long_double : BasicType::double_type, read.value);
    }

    std::optional<Value> integer(int base) {
        const char* end = text_.data() + text_.size();
        std::uint64_t value = 0;
        const auto digits =
            std::from_chars(text_.data() + (base == 2 || base == 16 ? 2 : 0), end, value, base);
        const std::string_view rest = text_.substr(static_cast<std::size_t>(digits.ptr - text_.data()));
        std::optional<Suffix> suffix = read_suffix(rest);
        if (!suffix || digits.ec == std::errc::invalid_argument)
            return fail(bad_number_message(text_, rest, base));

        if (dialect_.form == Dialect::Form::if_condition) suffix->longs = 2;
        const std::optional<BasicType> type = type_for(value, *suffix, base == 10);
        if (digits.ec != std::errc{} || (!type && !dialect_.takes_old_c()))
            return fail(quote(text_) + " is too large for any integer type");
        if (!type) {
            context_.warning("old-c", token_.span, quote(text_) + " is so large that it is taken as unsigned")
                .note("put 'u' after it");
        }
        return Value(type.value_or(BasicType::unsigned_long), static_cast<std::int64_t>(value));
    }

    void warn_of_guessed_encoding() {
        if (!token_.span.known() || character_count(text_) == text_.size()) return;
        const std::string& guess = context_.sources[token_.span.file].guessed_encoding();
        if (guess.empty() || !context_.is_first_warning("encoding", token_.span.file)) return;
        context_
            .warning(
                "encoding", token_.span,
                fmt::format(
                    "this file is not in UTF-8, so it is read as {}; its literals are turned into UTF-8, "
                    "which may change their lengths",
                    guess))
            .note("if they look wrong, name the encoding with --encoding; or save the file as UTF-8");
    }

    const Token& token_;
    std::string_view text_;
    Dialect dialect_;
    Context& context_;
};

}  // namespace

std::optional<Value> literal_value(const Token& token, Dialect dialect, Context& context) {
    LiteralReader reader(token, dialect, context);
    return token.is(TokenKind::number) ? reader.number() : reader.character();
}

std::optional<std::string> literal_text(const Token& token, BasicType element, Dialect dialect,
                                        Context& context) {
    return LiteralReader(token, dialect, context).between_quotes(element);
}

void warn_of_long_double(Context& context, Span place) {
    if (context.sources[place.file].built_in() || !context.is_first_warning("precision", place.file)) return;
    context.warning(
        "precision", place,
        "a 'long double' is a 'double' here, as in Visual Studio, so it has 15 digits where gcc's has 18");
}

// These are wchar_t, char16_t and char32_t.
BasicType element_type_of(const Token& token) {
    if (token.text[0] == 'L') return BasicType::signed_int;
    if (token.text[0] == 'U') return BasicType::unsigned_int;
    return token.text[0] == 'u' && token.text[1] != '8' ? BasicType::unsigned_short : BasicType::plain_char;
}

std::string_view prefix_for(BasicType element) {
    if (element == BasicType::signed_int) return "L";
    if (element == BasicType::unsigned_int) return "U";
    return element == BasicType::unsigned_short ? "u" : "";
}

std::vector<Value> elements_of(std::string_view text, BasicType element) {
    std::vector<Value> elements;
    while (!text.empty()) {
        const Character next = element == BasicType::plain_char
                                   ? Character{static_cast<unsigned char>(text[0]), 1}
                                   : first_character(text);
        // UTF-16 needs two elements for a character beyond the first 65,536.
        if (element == BasicType::unsigned_short && next.code > 0xFFFF) {
            elements.emplace_back(element, 0xD800 + ((next.code - 0x10000) >> 10));
            elements.emplace_back(element, 0xDC00 + (next.code & 0x3FF));
        } else {
            elements.emplace_back(element, next.code);
        }
        text.remove_prefix(next.size);
    }
    return elements;
}

}  // namespace rcma::compiler
