// The scanner of the lecture's notation, for .grammar and .ebnf files.
#include "lab/grammar/reader_tokens.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view arrows[] = {"->", "-->", "−>", "–>", "—>", "→", "⟶", "➔", "➝", "::=", "⩴"};
constexpr std::string_view weak_arrows[] = {"=>", ":=", "⇒", ":", "="};
constexpr std::string_view bars[] = {"|", "∣", "│", "｜"};
constexpr std::string_view superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

char32_t usual_form_of(char32_t code) {
    if (is_pasted_minus(code)) return '-';
    if (code == U'∗') return '*';
    if (code == U'⁺') return '+';
    if (std::u32string_view(U"ϵɛƐℇ𝜀𝜖").find(code) != std::u32string_view::npos) return U'ε';
    return code;
}

// Passes a name such as <if statement>. In `a < b` and `<=` there is none.
bool skip_bnf_name(GrammarCursor& cursor) {
    GrammarCursor ahead = cursor;
    if (!ahead.take("<") || !is_symbol_letter(ahead.peek())) return false;
    char32_t last = 0;
    while (is_symbol_letter(ahead.peek()) || ahead.is_at(" ") || ahead.is_at("-") || ahead.is_at("'")) {
        last = ahead.peek();
        ahead.advance();
    }
    if (last == ' ' || last == '-' || !ahead.take(">")) return false;
    cursor = ahead;
    return true;
}

// Passes a name such as ⟨(+ T)*⟩, as the rewriting of EBNF makes them.
bool skip_angled_name(GrammarCursor& cursor) {
    GrammarCursor ahead = cursor;
    if (!ahead.take("⟨") || ahead.is_at_space()) return false;
    while (!ahead.is_at_end() && !ahead.is_at("\n") && !ahead.is_at("⟨") && !ahead.is_at("⟩"))
        ahead.advance();
    if (!ahead.take("⟩")) return false;
    cursor = ahead;
    return true;
}

bool skip_bracketed_name(GrammarCursor& cursor) {
    return skip_bnf_name(cursor) || skip_angled_name(cursor);
}

class GrammarScanner {
public:
    GrammarScanner(std::string_view text, std::size_t offset, Diagnostics& diagnostics)
        : text_(text), cursor_(text, offset), diagnostics_(diagnostics), line_start_(offset) {}

    GrammarTokens scan() {
        for (skip_spaces_and_comments(); !cursor_.is_at_end(); skip_spaces_and_comments()) {
            const std::size_t begin = cursor_.offset();
            GrammarToken token = next_token();
            token.span = cursor_.span_from(begin);
            if (line_start_) token.indent = begin - *line_start_;
            line_start_.reset();
            tokens_.push_back(std::move(token));
        }
        return std::move(tokens_);
    }

private:
    using Kind = GrammarToken::Kind;

    void skip_spaces_and_comments() {
        while (true) {
            if (cursor_.take("\n")) {
                line_start_ = cursor_.offset();
            } else if (cursor_.is_at_space()) {
                cursor_.advance();
            } else if (cursor_.is_at("//")) {
                cursor_.skip_rest_of_line();
            } else if (!skip_block_comment() && !skip_wirth_comment()) {
                return;
            }
        }
    }

    // If nothing closes it, `/*` is a terminal.
    bool skip_block_comment() {
        GrammarCursor ahead = cursor_;
        if (!has_comment_ends_ || !ahead.take("/*")) return false;
        has_comment_ends_ = ahead.skip_past("*/");
        if (has_comment_ends_) cursor_ = ahead;
        return has_comment_ends_;
    }

    // This is `(* a remark *)`. It has no parenthesis inside, so `(* F)*` is none.
    bool skip_wirth_comment() {
        if (!cursor_.is_at("(* ")) return false;
        const std::string_view rest = cursor_.rest();
        const std::size_t last = rest.find_first_of("()", 1);
        return last != std::string_view::npos && rest.substr(0, last + 1).ends_with(" *)") &&
               cursor_.skip_past(")");
    }

    GrammarToken next_token() {
        const std::size_t begin = cursor_.offset();
        if (cursor_.is_at_quote()) return {Kind::quoted, cursor_.take_quoted(diagnostics_)};
        if (!cursor_.take_any(arrows).empty()) return {Kind::arrow, text_since(begin)};
        if (follows_first_word() && take_weak_arrow()) return {Kind::weak_arrow, text_since(begin)};
        if (!is_at_sign_with_bar() && !cursor_.take_any(bars).empty()) return {Kind::bar, "|"};
        if (!cursor_.take_any(superscripts).empty()) return {Kind::rule_number, text_since(begin)};
        if (skip_bracketed_name(cursor_)) {
            const std::string name = text_since(begin);
            return {Kind::word, name + cursor_.take_primes()};
        }
        const std::string word = take_word();
        return {is_directive(word) ? Kind::directive : Kind::word, word};
    }

    std::string text_since(std::size_t begin) const {
        return std::string(text_.substr(begin, cursor_.offset() - begin));
    }

    bool follows_first_word() const {
        return !tokens_.empty() && tokens_.back().indent && tokens_.back().kind == Kind::word;
    }

    bool take_weak_arrow() {
        return !cursor_.is_at("==") && !cursor_.is_at("::") && !cursor_.take_any(weak_arrows).empty();
    }

    bool is_at_sign_with_bar() const { return cursor_.is_at("||") || cursor_.is_at("|= "); }

    bool is_directive(std::string_view word) const {
        if (word == "%prec" || word == "%%") return true;
        const bool is_name = word.size() > 1 && word[0] == '%' && is_name_character(word[1]);
        return line_start_ && is_name && word != "%empty";
    }

    bool is_at_end_of_word() const {
        GrammarCursor ahead = cursor_;
        if (ahead.is_at_end() || ahead.is_at_space() || ahead.is_at_quote()) return true;
        if (line_start_ && !ahead.take_any(weak_arrows).empty()) return true;
        if (is_at_sign_with_bar()) return false;
        return !ahead.take_any(arrows).empty() || !ahead.take_any(bars).empty() ||
               !ahead.take_any(superscripts).empty() || skip_bracketed_name(ahead);
    }

    std::string take_word() {
        std::string word;
        do {
            if (cursor_.take("||")) {
                word += "||";
                continue;
            }
            const std::size_t begin = cursor_.offset();
            const char32_t code = usual_form_of(cursor_.peek());
            cursor_.advance();
            if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
                diagnostics_.error("syntax", cursor_.span_from(begin), stray_character_message(code))
                    .note("it may have come with pasted text; delete it");
            }
            append_character(word, code);
            if (is_symbol_letter(code)) word += cursor_.take_primes();
        } while (!is_at_end_of_word());
        return word;
    }

    std::string_view text_;
    GrammarCursor cursor_;
    Diagnostics& diagnostics_;
    GrammarTokens tokens_;
    std::optional<std::size_t> line_start_;  // It is known until the line has had a token.
    bool has_comment_ends_ = true;
};

}  // namespace

GrammarTokens scan_grammar(std::string_view text, std::size_t offset, Diagnostics& diagnostics) {
    return GrammarScanner(text, offset, diagnostics).scan();
}

}  // namespace rcma::lab
