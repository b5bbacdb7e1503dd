#include "lab/attributes/syntax/tokens.hpp"

#include <utility>

#include "lab/grammar/reader_tokens.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct SignSpelling {
    std::string_view written;
    std::string_view usual;
};

// A spelling stands before those that it starts with. Any other character is a sign by itself.
constexpr SignSpelling sign_spellings[] = {
    {"->", "→"},  {"-->", "→"}, {"⟶", "→"},  {"::=", "→"}, {":=", ":="}, {"≔", ":="},  {"←", ":="},
    {"==", "≡"},  {"!=", "≠"},  {"<>", "≠"}, {"≢", "≠"},   {"<=", "≤"},  {">=", "≥"},  {"⊆", "≤"},
    {"⊇", "≥"},   {"⊂", "<"},   {"⊃", ">"},  {"&&", "∧"},  {"&", "∧"},   {"/\\", "∧"}, {"||", "∨"},
    {"\\/", "∨"}, {"!", "¬"},   {"~", "¬"},  {"\\", "∖"},  {"**", "^"},  {"++", "++"}, {"×", "*"},
    {"∗", "*"},   {"⋅", "·"},   {"÷", "/"},  {"Ø", "∅"},   {"⋃", "∪"},   {"∣", "|"},
};

class EquationScanner {
public:
    explicit EquationScanner(std::string_view text) : cursor_(text, 0) {}

    EquationTokens scan() {
        EquationTokens tokens;
        for (skip_spaces(); !cursor_.is_at_end(); skip_spaces()) {
            const std::size_t begin = cursor_.offset();
            EquationToken& token = tokens.emplace_back();
            token.kind = take_token(token.text);
            token.span = cursor_.span_from(begin);
            token.starts_line = std::exchange(is_at_line_start_, false);
        }
        tokens.insert(tokens.end(), 2, {Kind::end, true, cursor_.span_from(cursor_.offset())});
        return tokens;
    }

private:
    using Kind = EquationToken::Kind;

    void skip_spaces() {
        while (true) {
            if (cursor_.is_at_space()) {
                is_at_line_start_ = is_at_line_start_ || cursor_.is_at("\n");
                cursor_.advance();
            } else if (cursor_.is_at("//")) {
                cursor_.skip_rest_of_line();
            } else if (!skip_block_comment()) {
                return;
            }
        }
    }

    bool skip_block_comment() {
        GrammarCursor ahead = cursor_;
        if (!has_comment_ends_ || !ahead.take("/*")) return false;
        has_comment_ends_ = ahead.skip_past("*/");
        if (has_comment_ends_) cursor_ = ahead;
        return has_comment_ends_;
    }

    static bool is_at_digit(const GrammarCursor& cursor) {
        return cursor.peek() >= '0' && cursor.peek() <= '9';
    }
    static bool is_at_letter(const GrammarCursor& cursor) {
        return is_symbol_letter(cursor.peek()) && std::u32string_view(U"·×÷¬").find(cursor.peek()) == npos;
    }

    static std::string take_name(GrammarCursor& cursor) {
        std::string name;
        while (is_at_letter(cursor)) {
            append_character(name, cursor.peek());
            cursor.advance();
            name += cursor.take_primes();
        }
        return name;
    }

    Kind take_token(std::string& text) {
        if (cursor_.is_at_quote()) {
            Diagnostics flaws;
            text = cursor_.take_quoted(flaws);
            return flaws.has_errors() ? Kind::open_string : Kind::string;
        }
        if (is_at_digit(cursor_)) return take_number(text);
        if (!is_at_letter(cursor_) || cursor_.is_at("Ø")) return take_sign(text);
        text = take_name(cursor_);
        if (take_index(text)) return Kind::indexed;
        GrammarCursor ahead = cursor_;
        if (!ahead.take(".") || !is_at_letter(ahead) || is_at_digit(ahead)) return Kind::name;
        text += "." + take_name(ahead);
        cursor_ = ahead;
        return Kind::dotted;
    }

    Kind take_number(std::string& text) {
        const auto take_digits = [&] {
            for (; is_at_digit(cursor_); cursor_.advance()) append_character(text, cursor_.peek());
        };
        take_digits();
        GrammarCursor ahead = cursor_;
        if (ahead.take(".") && is_at_digit(ahead)) {
            cursor_ = ahead;
            text += '.';
            take_digits();
        }
        return Kind::number;
    }

    // Spaces may stand before the brackets or in them, but `id [ 0 ]` is four terminals.
    bool take_index(std::string& text) {
        GrammarCursor ahead = cursor_;
        const bool is_apart = ahead.take(" ");
        if (!ahead.take("[")) return false;
        if (!is_apart) ahead.take(" ");
        const bool is_number = is_at_digit(ahead);
        const std::string index = take_name(ahead);
        if (!is_apart) ahead.take(" ");
        if (index.empty() || (is_apart && !is_number) || !ahead.take("]")) return false;
        text += "[" + index + "]";
        cursor_ = ahead;
        return true;
    }

    Kind take_sign(std::string& text) {
        for (const SignSpelling& spelling : sign_spellings) {
            if (!cursor_.take(spelling.written)) continue;
            text = spelling.usual;
            return Kind::sign;
        }
        append_character(text, is_pasted_minus(cursor_.peek()) ? U'-' : cursor_.peek());
        cursor_.advance();
        return Kind::sign;
    }

    static constexpr std::size_t npos = std::u32string_view::npos;

    GrammarCursor cursor_;
    bool is_at_line_start_ = true;
    bool has_comment_ends_ = true;
};

}  // namespace

EquationTokens scan_equations(std::string_view text) {
    return EquationScanner(text).scan();
}

}  // namespace rcma::lab
