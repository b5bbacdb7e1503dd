#include "lab/grammar/reader_tokens.hpp"

#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

int prime_count(char32_t code) {
    if (std::u32string_view(U"'′’ʹ´").find(code) != std::u32string_view::npos) return 1;
    if (code == U'″' || code == U'”') return 2;
    return code == U'‴' ? 3 : 0;
}

// Gives the characters that may close the quote. There are none if `code` opens no quote.
std::u32string_view closing_quotes(char32_t code) {
    switch (code) {
    case U'\'': return U"'";
    case U'"': return U"\"";
    case U'‘':
    case U'’': return U"’'";
    case U'“':
    case U'”':
    case U'„': return U"”“\"";
    default: return {};
    }
}

}  // namespace

bool is_symbol_letter(char32_t code) {
    if (code < 0x80) return is_name_character(static_cast<char>(code));
    return is_foreign_letter(code) || (code >= U'₀' && code <= U'ₜ');
}

bool GrammarCursor::is_at_space() const {
    const char32_t code = peek();
    return code == ' ' || (code >= '\t' && code <= '\r') || is_pasted_space(code);
}

bool GrammarCursor::is_at_quote() const {
    return !closing_quotes(peek()).empty();
}

char32_t GrammarCursor::peek() const {
    return is_at_end() ? 0 : first_character(rest()).code;
}

Span GrammarCursor::span_from(std::size_t begin) const {
    return {main_file, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(offset_)};
}

void GrammarCursor::advance() {
    if (!is_at_end()) offset_ += first_character(rest()).size;
}

bool GrammarCursor::take(std::string_view text) {
    if (!is_at(text)) return false;
    offset_ += text.size();
    return true;
}

std::string_view GrammarCursor::take_any(std::span<const std::string_view> texts) {
    for (const std::string_view text : texts) {
        if (take(text)) return text;
    }
    return {};
}

bool GrammarCursor::skip_past(std::string_view text) {
    const std::size_t found = text_.find(text, offset_);
    if (found == std::string_view::npos) return false;
    offset_ = found + text.size();
    return true;
}

void GrammarCursor::skip_rest_of_line() {
    offset_ = std::min(text_.find('\n', offset_), text_.size());
}

std::string GrammarCursor::take_primes() {
    std::string primes;
    for (; prime_count(peek()) > 0; advance()) primes.append(prime_count(peek()), '\'');
    return primes;
}

std::string GrammarCursor::take_quoted(Diagnostics& diagnostics) {
    const std::size_t begin = offset_;
    if (take("'''")) return "'";
    const std::u32string_view closing = closing_quotes(peek());
    std::string text;
    for (advance(); !is_at_end() && peek() != '\n'; advance()) {
        if (closing.find(peek()) != std::u32string_view::npos) {
            advance();
            return text;
        }
        if (is_at("\\\\") || is_at("\\'") || is_at("\\\"")) advance();
        if (peek() < ' ') {
            const std::string escaped = escape(rest().substr(0, 1));
            text += escaped.substr(1, escaped.size() - 2);
        } else {
            append_character(text, peek());
        }
    }
    diagnostics.error("syntax", span_from(begin), "this quote is not closed")
        .note(
            R"(a prime follows its name with no space; a quote as a terminal is "'", and a backslash is '\\')");
    return text;
}

}  // namespace rcma::lab
