#include "asm/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "text/diagnostic.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::assembly {
namespace {

using Kind = Token::Kind;

bool is_digit(char32_t code) {
    return code >= '0' && code <= '9';
}

bool is_word_character(char32_t code) {
    return is_digit(code) || (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_' ||
           code == '.' || code == '$' || is_foreign_letter(code);
}

// What a pasted character stands for.
char32_t as_typed(char32_t code) {
    if (code < 0x80) return code;
    if (code >= U'₀' && code <= U'₉') return code - U'₀' + '0';
    if (code == U'₊') return '+';
    if (code == U'₋' || is_pasted_minus(code)) return '-';
    return is_pasted_space(code) ? ' ' : code;
}

std::optional<Token> only_token(std::string_view text, Kind kind) {
    Scanner scanner(text);
    Token token = scanner.next();
    if (token.kind != kind || scanner.next().kind != Kind::end) return std::nullopt;
    return token;
}

}  // namespace

char32_t Scanner::peek(std::size_t ahead) const {
    std::string_view rest = text_.substr(at_);
    for (; ahead > 0 && !rest.empty(); --ahead) rest.remove_prefix(first_character(rest).size);
    return rest.empty() ? 0 : as_typed(first_character(rest).code);
}

void Scanner::advance() {
    at_ += first_character(text_.substr(at_)).size;
}

bool Scanner::take(char32_t character) {
    if (peek() != character) return false;
    advance();
    return true;
}

void Scanner::skip_spaces() {
    while (take(' ')) {
    }
}

Token Scanner::make(Kind kind, Cell value, std::string text) const {
    const Span span{main_file, static_cast<std::uint32_t>(start_), static_cast<std::uint32_t>(at_)};
    return {kind, span, text_.substr(start_, at_ - start_), value, std::move(text)};
}

Token Scanner::next() {
    while (take(' ') || take('\t') || take(',') || take('\f') || take('\v')) {
    }
    start_ = at_;
    if (at_ == text_.size()) return make(Kind::end);

    const char32_t first = peek();
    if (first == '#' || (first == '/' && peek(1) == '/')) return line_comment();
    if (first == '/' && peek(1) == '*') return block_comment();
    if (is_digit(first) || first == '-' || at_infinity_or_nan()) return number();
    if (is_word_character(first)) return word();
    advance();
    switch (first) {
    case '\n': return make(Kind::line_end);
    case ':': return make(Kind::colon);
    case ';': return make(Kind::semicolon);
    case '+': return make(Kind::plus);
    case '"':
    case '\'': return literal(static_cast<char>(first));
    default: return error(stray_character_message(first));
    }
}

Token Scanner::line_comment() {
    at_ = std::min(text_.find('\n', at_), text_.size());
    return make(Kind::comment);
}

Token Scanner::block_comment() {
    const std::size_t end = text_.find("*/", at_ + 2);
    at_ = end == std::string_view::npos ? text_.size() : end + 2;
    return end == std::string_view::npos ? error("this comment has no closing */") : make(Kind::comment);
}

// register = ("R" | "r") "_"? (index | "{" index "}")
// index = "-"? digit+ | "i" distance
std::optional<Token> Scanner::register_name() {
    if (!take('R') && !take('r')) return std::nullopt;
    take('_');
    const bool has_brace = take('{');
    if (has_brace) skip_spaces();
    const bool is_relative = i_ && (take('i') || take(U'ᵢ'));
    const std::optional<Cell> written = is_relative ? distance_from_i(has_brace) : signed_digits();
    if (!written || (has_brace && !take('}')) || is_word_character(peek())) return std::nullopt;
    const Cell number = *written + (is_relative ? i_.value_or(0) : 0);
    if (std::abs(number) > max_register)
        return error("this register is beyond the limit of 1,000,000 registers");
    if (is_relative && number < 0)
        return error(fmt::format("i is {} here, so this register would lie below R0", number - *written));
    return make(Kind::register_name, number);
}

// distance = (("+" | "-") digit+)?
// Only in braces may there be spaces, since `loadc Ri -1` has two operands.
std::optional<Cell> Scanner::distance_from_i(bool has_brace) {
    if (has_brace) skip_spaces();
    const bool is_below = take('-');
    if (!is_below && !take('+')) return 0;
    if (has_brace) skip_spaces();
    const std::optional<Cell> distance = unsigned_digits();
    if (has_brace) skip_spaces();
    return distance && is_below ? std::optional(-*distance) : distance;
}

std::optional<Cell> Scanner::signed_digits() {
    const bool is_negative = take('-');
    const std::optional<Cell> number = unsigned_digits();
    return number && is_negative ? std::optional(-*number) : number;
}

// The number stops growing just above the limit of registers, so that no run of digits can overflow it.
std::optional<Cell> Scanner::unsigned_digits() {
    if (!is_digit(peek())) return std::nullopt;
    Cell number = 0;
    for (; is_digit(peek()); advance())
        number = std::min<Cell>(number * 10 + (peek() - '0'), max_register + 1);
    return number;
}

// A word such as "return" or "R1x" starts as a register does, and is then read again from its start.
Token Scanner::word() {
    if (auto token = register_name()) return *token;
    at_ = start_;
    std::string name;
    for (; is_word_character(peek()); advance()) append_character(name, peek());
    return make(Kind::word, 0, name);
}

// Programs may have labels named `inf` and `nan`. So these two are spelt as in Scheme, with a sign before
// and ".0" or ".f" after them.
bool Scanner::at_infinity_or_nan() const {
    const std::string_view word = text_.substr(at_, 6);
    return word == "+inf.0" || word == "+inf.f" || word == "+nan.0" || word == "+nan.f";
}

// real = (digit+ ("." digit*)? ("e" ("+" | "-")? digit+)? | "inf." | "nan.") "f"?, where "f" makes a float
Token Scanner::real(std::string digits, bool is_negative) {
    if ((digits.ends_with('e') || digits.ends_with('E')) && (peek() == '+' || peek() == '-')) {
        do {
            digits += static_cast<char>(peek());
            advance();
        } while (is_word_character(peek()));
    }
    const bool is_float = digits.ends_with('f') || digits.ends_with('F');
    const bool is_named = digits.size() == 5 && (digits.starts_with("inf.") || digits.starts_with("nan."));
    digits.resize(digits.size() - (is_named ? 2 : is_float ? 1 : 0));
    if (is_negative) digits.insert(0, "-");
    const ReadReal read = is_float ? read_float(digits) : read_double(digits);
    if (read.length != digits.size())
        return error(quote(text_.substr(start_, at_ - start_)) + " is not a number");
    Token token =
        make(Kind::real, is_float ? bits_of_real(static_cast<float>(read.value)) : bits_of_real(read.value));
    token.number_kind = is_float ? NumberKind::float32 : NumberKind::float64;
    return token;
}

// number = ("-" " "*)? (digit+ | "0x" hexadecimal-digit+ | real)
Token Scanner::number() {
    take('+');
    const bool is_negative = take('-');
    if (is_negative) skip_spaces();
    std::string digits;
    for (; is_word_character(peek()); advance()) append_character(digits, peek());
    const bool is_hex = digits.starts_with("0x") || digits.starts_with("0X");
    if (!is_hex && digits.find_first_of(".eE") != std::string::npos) return real(digits, is_negative);
    const char* end = digits.data() + digits.size();
    Bits magnitude = 0;
    const auto result = std::from_chars(digits.data() + (is_hex ? 2 : 0), end, magnitude, is_hex ? 16 : 10);
    const std::string shown = quote(text_.substr(start_, at_ - start_));
    if (result.ptr != end || result.ec == std::errc::invalid_argument)
        return error(shown + " is not a number");
    // A hexadecimal number without a sign is a pattern of bits, and may use all 64.
    const Bits largest_decimal = is_negative ? Bits{1} << 63 : (Bits{1} << 63) - 1;
    if (result.ec != std::errc{} || ((is_negative || !is_hex) && magnitude > largest_decimal)) {
        return error(shown + " does not fit in a cell of 64 bits");
    }
    return make(Kind::number, static_cast<Cell>(is_negative ? 0 - magnitude : magnitude));
}

// The opening quote has been taken. A backslash hides the character after it, which may be a quote.
Token Scanner::literal(char quote_mark) {
    while (!take(static_cast<char32_t>(quote_mark))) {
        take('\\');
        if (at_ == text_.size() || peek() == '\n')
            return error(fmt::format("the closing {} is missing", quote_mark));
        advance();
    }
    Result<Unescaped> read = unescape(text_.substr(start_ + 1, at_ - start_ - 2));
    if (!read || !read->flaw.empty()) return error(read ? read->flaw : read.error());
    if (quote_mark == '"') return make(Kind::string, 0, std::move(read->bytes));
    if (read->bytes.size() != 1) return error("a character constant holds exactly one ASCII character");
    return make(Kind::number, static_cast<signed char>(read->bytes.front()));
}

std::optional<Register> parse_register(std::string_view text) {
    const auto token = only_token(text, Kind::register_name);
    return token ? std::optional(static_cast<Register>(token->value)) : std::nullopt;
}

std::optional<Cell> parse_constant(std::string_view text) {
    const auto token = only_token(text, Kind::number);
    return token ? std::optional(token->value) : std::nullopt;
}

std::optional<TypedCell> parse_number(std::string_view text) {
    if (const std::optional<Cell> whole = parse_constant(text)) return TypedCell{*whole};
    const auto token = only_token(text, Kind::real);
    return token ? std::optional(TypedCell{token->value, token->number_kind}) : std::nullopt;
}

}  // namespace rcma::assembly
