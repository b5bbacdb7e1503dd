#include "lab/types/type_tokens.hpp"

#include <fmt/core.h>

#include "lab/types/base_types.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct TypeSign {
    std::string_view written;
    std::string_view meant;
};

constexpr TypeSign type_signs[] = {
    {"<=", "≤"}, {"<:", "≤"}, {"≤", "≤"}, {"\u2A7D", "≤"}, {">=", "≥"}, {":>", "≥"},
    {"≥", "≥"},  {"==", "="}, {"=", "="}, {"≡", "="},      {"*", "*"},  {"\u2217", "*"},
    {"(", "("},  {")", ")"},  {"[", "["}, {"]", "]"},      {"{", "{"},  {"}", "}"},
    {";", ";"},  {",", ","},  {"?", "?"}, {"...", "..."},
};

Span bytes_at(std::size_t at, std::size_t size) {
    return {main_file, static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(at + size)};
}

// Gives the name or number that the text starts with, and its bytes there.
std::pair<std::string, std::size_t> leading_word(std::string_view text) {
    std::string word;
    std::size_t size = 0;
    while (size < text.size()) {
        const Character next = first_character(text.substr(size));
        if (size > 0 && next.code >= U'₀' && next.code <= U'₉') {
            word += static_cast<char>('0' + (next.code - U'₀'));
        } else if (size > 0 && (next.code == '\'' || next.code == U'′')) {
            word += '\'';
        } else if (is_name_character(text[size]) || is_foreign_letter(next.code)) {
            word += text.substr(size, next.size);
        } else {
            break;
        }
        size += next.size;
    }
    return {word, size};
}

TypeToken::Kind kind_of_word(std::string_view word) {
    if (word.front() >= '0' && word.front() <= '9') return TypeToken::Kind::number;
    const bool is_keyword =
        is_base_type_word(word) || word == "struct" || word == "union" || word == "enum" || word == "typedef";
    return is_keyword ? TypeToken::Kind::keyword : TypeToken::Kind::name;
}

}  // namespace

TypeTokens::TypeTokens(std::string_view text, Diagnostics& diagnostics) : diagnostics_(diagnostics) {
    bool starts_line = true;
    for (std::size_t at = 0; at < text.size() && !has_failed_;) at += scan(text, at, starts_line);
    tokens_.push_back(
        {TypeToken::Kind::end, "", bytes_at(tokens_.empty() ? 0 : tokens_.back().span.end, 0), true});
}

// Takes a token, a space or a comment, and gives its bytes.
std::size_t TypeTokens::scan(std::string_view text, std::size_t at, bool& starts_line) {
    const std::string_view rest = text.substr(at);
    const Character first = first_character(rest);
    const auto add = [&](TypeToken::Kind kind, std::string meant, std::size_t size) {
        tokens_.push_back({kind, std::move(meant), bytes_at(at, size), std::exchange(starts_line, false)});
        return size;
    };
    if (first.code == '\n') starts_line = true;
    if (first.code == ' ' || (first.code >= '\t' && first.code <= '\r') || is_pasted_space(first.code))
        return first.size;
    if (rest.starts_with("//")) return std::min(rest.find('\n'), rest.size());
    if (rest.starts_with("/*")) {
        const std::size_t close = rest.find("*/", 2);
        if (close == std::string_view::npos) {
            fail("syntax", bytes_at(at, 2), "this comment is never closed", "end it with */");
            return rest.size();
        }
        starts_line = starts_line || rest.substr(0, close).find('\n') != std::string_view::npos;
        return close + 2;
    }
    for (const TypeSign& sign : type_signs) {
        if (rest.starts_with(sign.written))
            return add(TypeToken::Kind::sign, std::string(sign.meant), sign.written.size());
    }
    const auto [word, size] = leading_word(rest);
    if (word == "const" || word == "volatile") {
        has_dropped_qualifier_ = true;
        return size;
    }
    if (size > 0) return add(kind_of_word(word), word, size);
    fail("syntax", bytes_at(at, first.size), stray_character_message(first.code),
         "a definition is like R = struct { int a; R (R) f; }, and a question like ? A = B or ? S <= R");
    return first.size;
}

const TypeToken& TypeTokens::peek(std::size_t ahead) const {
    return has_failed_ || next_ + ahead >= tokens_.size() ? tokens_.back() : tokens_[next_ + ahead];
}

Span TypeTokens::span_from(Span first) const {
    return next_ == 0 ? first : join(first, tokens_[next_ - 1].span);
}

const TypeToken& TypeTokens::take() {
    const TypeToken& token = peek();
    if (!is_at_end()) ++next_;
    return token;
}

bool TypeTokens::accept(std::string_view text) {
    if (!is_at(text)) return false;
    take();
    return true;
}

void TypeTokens::expect(std::string_view text, std::string hint) {
    if (!accept(text)) fail_expecting(quote(text), std::move(hint));
}

void TypeTokens::fail(std::string_view code, Span span, std::string message, std::string hint) {
    if (!std::exchange(has_failed_, true))
        diagnostics_.error(code, span, std::move(message)).note(std::move(hint));
}

void TypeTokens::fail_expecting(std::string_view wanted, std::string hint) {
    const std::string found = is_at_end() ? "at the end" : "before " + quote(peek().text);
    fail("syntax", peek().span, fmt::format("expected {} {}", wanted, found), std::move(hint));
}

}  // namespace rcma::lab
