// Looks for a word that only one of two grammars derives. Whether there is one is undecidable, so the search
// may end without an answer.
//
// It compares all words up to some length. With many terminals that length is small, so it then tries a
// shortest word for each way in which one rule can stand inside another, and words that go round
// each recursion many times.
#pragma once

#include "lab/derivation/short_words.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

struct GrammarComparison {
    struct Difference {
        Terminals word;  // Its terminals are those of the grammar that derives it.
        bool is_of_first = false;
    };

    std::optional<Difference> difference;
    std::size_t complete_length = 0;  // With no difference, the two have the same words up to this length.
};

// Terminals are the same if their names are. The first grammar must derive some word.
Result<GrammarComparison, Refusal> compare_grammar_words(const AnalysedGrammar& first,
                                                         const AnalysedGrammar& second);

}  // namespace rcma::lab
