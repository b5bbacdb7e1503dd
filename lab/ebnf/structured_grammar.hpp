// A plain grammar that remembers which of its nonterminals stand for parts of regular right sides. So the
// sets and the LL(1) table of ⟨G⟩ can be read in terms of G.
#pragma once

#include "lab/ebnf/regular_grammar.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

struct StructuredGrammar {
    struct Origin {
        std::optional<RegularGrammar::Part::Kind> kind;  // A symbol of the file has none.
        std::string text;
        Symbol owner = 0;  // The part stands in a rule of this nonterminal.
        Span span;
    };

    SharedGrammar analysed;
    std::vector<Origin> origins;  // There is one for each symbol.

    bool is_part(Symbol symbol) const { return origins[symbol].kind.has_value(); }
    // Gives the symbols as the file has them, such as "T ('+' T)*", cut to a length that suits a sentence.
    std::string text_of(std::span<const Symbol> symbols) const;
    // Gives those of the file's own nonterminals that are left-recursive.
    std::vector<Symbol> left_recursive() const;
};

using SharedStructure = std::shared_ptr<const StructuredGrammar>;

SharedStructure structure_of(const RegularGrammar& grammar);
// A plain grammar has no parts.
SharedStructure structure_of(const SharedGrammar& grammar);

}  // namespace rcma::lab
