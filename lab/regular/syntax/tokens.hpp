// The tokens of a regular expression. Pasted forms, escapes, classes and quotes end here.
#pragma once

#include <optional>
#include <vector>

#include "lab/regular/character_set.hpp"
#include "lab/regular/syntax/cursor.hpp"

namespace rcma::lab {

struct ExpressionToken {
    enum class Kind {
        // These start an operand.
        letters,
        empty_word,
        nothing,
        alphabet,
        name,
        open,
        // These do not.
        close,
        bar,
        plus,  // This is `+`, which the notation makes a choice or a repetition.
        raised_plus,
        star,
        question,
        count,
        dot,  // This is the `·` of a concatenation.
        end,
    };

    Kind kind = Kind::end;
    Span span;
    CharacterSet letters;
    // This is the name in `{name}`. The first letter of a word such as `digit` has that word here.
    std::string_view word;
    int least = 0;
    std::optional<int> most;  // `{n,}` has none.
    bool is_bare = false;     // It is one character that stands for itself, with no backslash or quotes.

    bool starts_operand() const { return kind <= Kind::open; }
    bool is_bare_letter(char32_t letter) const { return is_bare && letters.contains(letter); }
};

using ExpressionTokens = std::vector<ExpressionToken>;

// The last token is `end`. Quoted text gives its letters in parentheses. It throws an ExpressionMistake.
ExpressionTokens expression_tokens(CharacterCursor cursor);

// Takes `ε`, `\e`, or LaTeX's `\epsilon` or `\varepsilon`.
bool take_empty_word(CharacterCursor& cursor);

}  // namespace rcma::lab
