// Looks for a shortest word that just one of two pushdown automata accepts.
//
// Whether there is any is undecidable, so the words are tried in the order of their lengths, until the work
// is used up. Only those are made longer that one of the automata can read to their end.
#pragma once

#include "lab/pushdown/pushdown_automaton.hpp"

namespace rcma::lab {

constexpr std::size_t max_telling_length = 40;

struct PushdownComparison {
    std::optional<std::vector<std::string>> word;  // These are its letters.
    bool is_accepted_by_first = false;
    // Without a word, the two agree on all that are shorter than this, or on all if it is missing.
    std::optional<std::size_t> untried_length;
    std::size_t accepted_count = 0;  // Both accept so many of the words that have been tried.
};

// Letters are the same if their names are.
PushdownComparison compare_pushdown_words(const PushdownAutomaton& first, const PushdownAutomaton& second);

}  // namespace rcma::lab
