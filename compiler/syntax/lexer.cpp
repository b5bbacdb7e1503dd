#include "compiler/syntax/lexer.hpp"

#include <array>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

// C has these other spellings for keyboards that lack brackets.
constexpr Spelling digraphs[] = {{TokenKind::left_bracket, "<:"}, {TokenKind::right_bracket, ":>"},
                                 {TokenKind::left_brace, "<%"},   {TokenKind::right_brace, "%>"},
                                 {TokenKind::hash_hash, "%:%:"},  {TokenKind::hash, "%:"}};

bool is_ascii(char character) {
    return static_cast<unsigned char>(character) < 0x80;
}

// For each character, where the marks that start with it begin in `marks`.
constexpr auto first_mark = [] {
    std::array<std::size_t, 128> first{};
    first.fill(std::size(marks));
    for (std::size_t index = std::size(marks); index-- > 0;) {
        first[static_cast<unsigned char>(marks[index].text[0])] = index;
    }
    return first;
}();

// For each first letter, this has one bit for the length of each keyword that starts with it. Most names
// are told from every keyword by that alone.
constexpr auto keyword_lengths = [] {
    std::array<std::uint32_t, 128> lengths{};
    for (const Spelling& keyword : keywords)
        lengths[static_cast<unsigned char>(keyword.text[0])] |= 1U << keyword.text.size();
    return lengths;
}();

bool may_be_keyword(std::string_view word) {
    return word.size() < 32 && is_ascii(word[0]) &&
           (keyword_lengths[static_cast<unsigned char>(word[0])] >> word.size() & 1U) != 0;
}

}  // namespace

Token Lexer::next() {
    Token token;
    token.starts_line = at_ == 0;
    skip_space(token);
    const std::size_t start = at_;
    token.kind = scan(token);
    token.span = {file_, static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(at_)};
    if (token.text.empty()) token.text = text_.substr(start, at_ - start);
    if (token.is(TokenKind::end)) token.starts_line = true;
    return token;
}

// Notes in the token that is to come whether white space or a new line stands before it.
void Lexer::skip_space(Token& token) {
    for (;; token.follows_space = true) {
        const char first = peek();
        if (first == ' ' || (first >= '\t' && first <= '\r')) {
            token.starts_line = token.starts_line || first == '\n';
            ++at_;
        } else if (first == '\\' && line_splice_length() > 0) {
            at_ += line_splice_length();
        } else if (first == '/') {
            if (comments_ == Comments::kept || !skip_comment()) return;
        } else if (!is_ascii(first) && is_pasted_space(first_character(text_.substr(at_)).code)) {
            at_ += first_character(text_.substr(at_)).size;
        } else {
            return;
        }
    }
}

// A backslash at the end of a line joins it to the next. As with gcc, spaces after it do no harm.
std::size_t Lexer::line_splice_length() const {
    std::size_t length = 1;
    while (peek(length) == ' ' || peek(length) == '\t') ++length;
    return peek(length) == '\n' ? length + 1 : 0;
}

// How many bytes the next character has if it may stand in a name, and otherwise 0.
std::size_t Lexer::letter_length() const {
    if (is_ascii(peek())) return is_name_character(peek()) || peek() == '$' ? 1 : 0;
    const Character next = first_character(text_.substr(at_));
    return is_foreign_letter(next.code) ? next.size : 0;
}

// Stands at a `/`. Gives false, and does not move, unless a whole comment starts there.
bool Lexer::skip_comment() {
    if (peek(1) == '*') {
        const std::size_t end = text_.find("*/", at_ + 2);
        if (end != std::string_view::npos) at_ = end + 2;
        return end != std::string_view::npos;
    }
    if (peek(1) != '/') return false;
    // In C a backslash continues even a comment on the next line. MC has Java's comments.
    do {
        at_ = std::min(text_.find('\n', at_ + 1), text_.size());
    } while (language_ == Language::c && at_ < text_.size() && text_[at_ - 1] == '\\');
    return true;
}

TokenKind Lexer::scan(Token& token) {
    if (at_ == text_.size()) return TokenKind::end;
    const char first = peek();
    if (is_digit(first) || (first == '.' && is_digit(peek(1)))) return number();
    if (letter_length() > 0) return word();
    if (first == '"' || first == '\'') return literal();
    if (first == '/' && skip_comment()) return TokenKind::comment;
    if (first == '/' && peek(1) == '*') {
        at_ = text_.size();
        return TokenKind::invalid;
    }
    return mark(token);
}

// A name or a keyword. A prefix as in L"…" belongs to its literal.
TokenKind Lexer::word() {
    const std::size_t start = at_;
    while (const std::size_t length = letter_length()) at_ += length;
    const std::string_view text = text_.substr(start, at_ - start);
    if ((peek() == '"' || peek() == '\'') && (text == "L" || text == "u" || text == "U" || text == "u8"))
        return literal();
    if (!may_be_keyword(text)) return TokenKind::identifier;
    for (const Spelling& keyword : keywords) {
        if (keyword.text.size() != text.size() || keyword.text[0] != text[0] || keyword.text != text)
            continue;
        if (keyword.kind != TokenKind::key_print || language_ == Language::mc) return keyword.kind;
    }
    return TokenKind::identifier;
}

// Takes all that could belong to a number, so that `12ab` and `1.2.3` each get one clear error.
TokenKind Lexer::number() {
    const bool is_hex = peek(1) == 'x' || peek(1) == 'X';
    while (is_name_character(peek()) || peek() == '.') {
        const bool is_exponent =
            (peek() | 0x20) == (is_hex ? 'p' : 'e') && (peek(1) == '+' || peek(1) == '-');
        at_ += is_exponent ? 2 : 1;
    }
    return TokenKind::number;
}

TokenKind Lexer::literal() {
    const char quote_mark = text_[at_++];
    while (peek() != quote_mark) {
        if (at_ == text_.size() || peek() == '\n') return TokenKind::invalid;
        at_ = std::min(at_ + (peek() == '\\' ? 2 : 1), text_.size());
    }
    ++at_;
    return quote_mark == '"' ? TokenKind::string : TokenKind::character;
}

// Takes the longest mark that fits. A dash that was pasted from slides counts as a minus sign, so the
// token gets its text from the table and not from the source.
TokenKind Lexer::mark(Token& token) {
    if (peek(1) == ':' || peek(1) == '%' || peek(1) == '>') {
        for (const Spelling& digraph : digraphs) {
            if (!text_.substr(at_).starts_with(digraph.text)) continue;
            at_ += digraph.text.size();
            return digraph.kind;
        }
    }
    const Character first = first_character(text_.substr(at_));
    const char32_t typed = is_pasted_minus(first.code) ? '-' : first.code;
    at_ += first.size;
    if (typed >= first_mark.size()) return TokenKind::invalid;
    for (std::size_t index = first_mark[typed]; index < std::size(marks); ++index) {
        const std::string_view text = marks[index].text;
        if (text[0] != static_cast<char>(typed)) break;
        const std::string_view rest = text_.substr(at_);
        if (text == "--" && !rest.empty() && is_pasted_minus(first_character(rest).code)) {
            at_ += first_character(rest).size;
        } else if (rest.starts_with(text.substr(1))) {
            at_ += text.size() - 1;
        } else {
            continue;
        }
        token.text = text;
        return marks[index].kind;
    }
    return TokenKind::invalid;
}

bool is_name(std::string_view text, Language language) {
    const Token token = Lexer(text, no_file, language).next();
    return token.is(TokenKind::identifier) && token.text == text;
}

bool is_unclosed_comment(const Token& token) {
    return token.is(TokenKind::invalid) && token.text.starts_with("/*");
}

std::string invalid_token_message(const Token& token) {
    RCMA_ASSERT(token.is(TokenKind::invalid), "only an invalid token has something wrong with it");
    if (is_unclosed_comment(token)) return "this comment has no closing */";
    if (const std::size_t quote_mark = token.text.find_first_of("\"'"); quote_mark != std::string_view::npos)
        return std::string("the closing ") + token.text[quote_mark] + " is missing";
    return stray_character_message(first_character(token.text).code);
}

}  // namespace rcma::compiler
