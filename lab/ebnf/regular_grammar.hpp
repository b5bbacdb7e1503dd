// A right-regular context-free grammar, whose right sides are regular expressions over its symbols.
#pragma once

#include "lab/grammar/grammar.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

struct RegularGrammar {
    using PartIndex = std::size_t;

    struct Part {
        enum class Kind { empty, symbol, sequence, choice, star, plus, option };

        Kind kind = Kind::empty;
        std::string name;                 // Only a symbol has one.
        std::vector<PartIndex> operands;  // They stand before this part in the list.
        Span span;
    };

    // A → α | β is two rules, as in a plain grammar.
    struct Rule {
        std::string left;
        PartIndex right = 0;
    };

    std::string start;
    std::vector<Part> parts;
    std::vector<Rule> rules;
    std::vector<WrittenGrammar::Level> levels;
};

// Reads a .ebnf file. It gives nothing if it has reported an error.
std::optional<RegularGrammar> read_ebnf(std::string_view text, Diagnostics& diagnostics);

// Gives the text of each part, such as "T ('+' T)*". A terminal that is a sign has quotes. A very
// long text ends in "…".
std::vector<std::string> part_texts(const RegularGrammar& grammar);

}  // namespace rcma::lab
