// The run of a pushdown automaton on a word, with every branch: a search through the configurations, breadth
// first, which ends at the first one that accepts.
#pragma once

#include "lab/pushdown/stacks.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// (γ, w), where w is the word from `position` on.
struct Configuration {
    enum class Fate {
        waiting,    // The search has ended before its turn.
        continued,  // It has new successors.
        repeating,  // All its successors have been found before.
        stuck,      // No transition applies.
        cut,        // It piles up a state without reading, and no computation from it accepts.
        accepting,
    };

    int stack = Stacks::empty;
    std::size_t position = 0;
    std::size_t parent = 0;  // This and the next mean nothing in the first configuration.
    int transition = 0;
    Fate fate = Fate::waiting;
    std::vector<int> applicable;  // These transitions lead on from it.
};

struct Computations {
    Stacks stacks;
    std::vector<Configuration> configurations;  // They are in the order of the search.
    std::optional<std::size_t> accepting;

    // Gives the computation that leads from the first configuration to that one.
    std::vector<std::size_t> path_to(std::size_t configuration) const;
};

// The word has the numbers of its letters. One that the automaton lacks is negative.
Result<Computations, Refusal> compute(const PushdownAutomaton& automaton, const std::vector<int>& word);

}  // namespace rcma::lab
