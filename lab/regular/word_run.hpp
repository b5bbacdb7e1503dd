// The run of a word through a finite automaton, along every branch at once.
//
// This is the powerset construction on demand, as grep does it: only the sets on the word's way are made, and
// a move that has been made once is looked up. So it works where the whole construction would explode.
#pragma once

#include <optional>

#include "lab/regular/finite_automaton.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// A position is the number of letters that have been read.
struct AutomatonRun {
    // These are the numbers of two sets: where the letter's edges lead, and the ε-closure of that.
    struct Step {
        int targets = 0;
        int closure = 0;
    };

    std::vector<StateSet> sets;  // Each is here once, however often the run comes by.
    // There is one for each position, up to the end of the word or to a letter that no edge reads.
    std::vector<Step> steps;
    bool is_accepted = false;

    std::size_t last_position() const { return steps.size() - 1; }
    const StateSet& set_at(std::size_t position) const { return sets[steps[position].closure]; }
};

Result<AutomatonRun, Refusal> run_on_sets(const FiniteAutomaton& automaton, std::u32string_view word);

// One path from a start state to a final state that reads the word.
struct AcceptingPath {
    // These are the states that it passes at each position. There are several where it takes ε-edges.
    std::vector<std::vector<int>> states_at;
    std::vector<bool> has_state;
    std::vector<bool> has_edge;
};

// The run must have accepted the word. Gives nothing if the search takes too long.
std::optional<AcceptingPath> accepting_path(const FiniteAutomaton& automaton, std::u32string_view word,
                                            const AutomatonRun& run);

}  // namespace rcma::lab
