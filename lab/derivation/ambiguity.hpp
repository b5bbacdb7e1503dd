// The search for a word with two trees. Whether there is one is undecidable, so it may end without an answer.
#pragma once

#include "lab/derivation/short_words.hpp"
#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/parse_tree.hpp"

namespace rcma::lab {

struct AmbiguousWord {
    Terminals word;
    ParseTree first;
    ParseTree second;
    bool is_shortest = true;
};

struct AmbiguitySearch {
    ShortWords tried;
    std::optional<AmbiguousWord> found;
};

// Tries all words in the order of their lengths. A real language has too many for that to get far, so then it
// also tries the words in which one rule ends with another of the same nonterminal. That is the shape of the
// dangling `else`, and of operators without precedences.
Result<AmbiguitySearch, Refusal> search_ambiguity(const AnalysedGrammar& analysed);

}  // namespace rcma::lab
