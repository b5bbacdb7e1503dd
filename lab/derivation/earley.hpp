// Earley's parser, which takes any grammar: ambiguous, left-recursive, with ε-rules or with cycles.
#pragma once

#include "lab/derivation/parse_forest.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

struct EarleyParse {
    ParseForest forest;
    std::optional<ParseForest::Index> root;  // It is known if the grammar derives the word.
    // Otherwise so many terminals are the start of some word, and these items could go on from there.
    // [S' → S •] is among them if the word could end there.
    std::size_t error_position = 0;
    std::vector<Item> expecting;
    std::size_t steps = 0;
};

// The word has no `$`. The time is linear in its length for LL(1) and SLR(1) grammars, and at most cubic.
Result<EarleyParse, Refusal> parse_by_earley(const AnalysedGrammar& analysed, std::span<const Symbol> word);

}  // namespace rcma::lab
