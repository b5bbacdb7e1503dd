// The tokens of a grammar's file, and what the scanners of its two notations share.
#pragma once

#include <span>

#include "text/diagnostic.hpp"

namespace rcma::lab {

struct GrammarToken {
    enum class Kind {
        word,  // A symbol without quotes. It may yet turn out to be several, as `aSb` does.
        quoted,
        bar,
        arrow,
        weak_arrow,   // `:` and `=` may also be terminals.
        directive,    // Such as `%left`.
        rule_number,  // The lecture writes them as superscripts.
        semicolon,    // Only Yacc has this and the next.
        action,
    };

    Kind kind = Kind::word;
    std::string text;  // It has no quotes, and each sign that can be written in many ways is in ASCII.
    Span span;
    std::optional<std::size_t> indent;  // The first token of a line has one.
    bool is_string = false;             // Yacc tells "+", which may be an alias, from '+'.

    bool is_word(std::string_view word) const { return kind == Kind::word && text == word; }
    bool is_symbol() const { return kind == Kind::word || kind == Kind::quoted; }
    bool is_arrow() const { return kind == Kind::arrow || kind == Kind::weak_arrow; }
    bool touches(const GrammarToken& next) const { return span.end == next.span.begin; }
};

using GrammarTokens = std::vector<GrammarToken>;

// These are the letters of all scripts, digits, subscripts and `_`.
bool is_symbol_letter(char32_t code);

// A place in the text, which moves forward.
class GrammarCursor {
public:
    GrammarCursor(std::string_view text, std::size_t offset) : text_(text), offset_(offset) {}

    std::size_t offset() const { return offset_; }
    std::string_view rest() const { return text_.substr(offset_); }
    bool is_at_end() const { return offset_ == text_.size(); }
    bool is_at(std::string_view text) const { return rest().starts_with(text); }
    bool is_at_space() const;
    bool is_at_quote() const;
    // Gives 0 at the end.
    char32_t peek() const;
    Span span_from(std::size_t begin) const;

    void advance();
    bool take(std::string_view text);
    // Gives the first of them that stands here, or nothing.
    std::string_view take_any(std::span<const std::string_view> texts);
    // Stays where it is if the text does not come.
    bool skip_past(std::string_view text);
    void skip_rest_of_line();
    // Gives a `'` for each prime, however it is written.
    std::string take_primes();
    // Gives what stands between the quotes. Only a backslash before a quote or a backslash is dropped, so the
    // terminal '\n' is called \n.
    std::string take_quoted(Diagnostics& diagnostics);

private:
    std::string_view text_;
    std::size_t offset_ = 0;
};

// Scans the lecture's notation, from `offset` on.
GrammarTokens scan_grammar(std::string_view text, std::size_t offset, Diagnostics& diagnostics);
// Scans a Yacc file up to its second `%%`. Types, named references and the prologue are left out.
GrammarTokens scan_yacc(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
