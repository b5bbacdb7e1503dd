// A word that the user has typed, as a grammar's terminals.
#pragma once

#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

// The grammar has no such terminal. A parser rejects the word when it gets there.
constexpr Symbol unknown_terminal = -1;

struct Word {
    struct Token {
        Symbol terminal = unknown_terminal;
        std::string text;
        Position position;
    };

    std::vector<Token> tokens;  // The last one is `$`.

    std::size_t length() const { return tokens.size() - 1; }
    Symbol operator[](std::size_t index) const { return tokens[index].terminal; }
};

// Spaces part the terminals, but may be left out: `aabb` and `int+int` are split into the grammar's
// terminals. `ε` is the empty word, and a `$` at the end is allowed. A terminal may stand in quotes.
Word read_word(const Grammar& grammar, std::string_view text);

}  // namespace rcma::lab
