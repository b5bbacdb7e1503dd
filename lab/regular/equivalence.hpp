// Whether two finite automata accept the same words.
#pragma once

#include <optional>

#include "lab/regular/finite_automaton.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

struct TellingWord {
    std::u32string word;
    bool is_accepted_by_first = false;  // Otherwise only the second accepts it.
};

// Gives a shortest word that just one of the two accepts, or none if their languages are equal.
Result<std::optional<TellingWord>, Refusal> shortest_telling_word(const FiniteAutomaton& first,
                                                                  const FiniteAutomaton& second);

}  // namespace rcma::lab
