// A deterministic automaton, both as a table and as a graph.
#pragma once

#include "lab/regular/letter_classes.hpp"

namespace rcma::lab {

struct Dfa {
    LetterClasses letters;
    // next[state][letter] is no_state where the dead state would be, from which no word is accepted.
    std::vector<std::vector<int>> next;
    // It has the same states, and state 0 is the start. All letters that lead from one state to another share
    // an edge. The edges are ordered by their sources, and then by their first letters.
    FiniteAutomaton automaton;

    int state_count() const { return static_cast<int>(next.size()); }
    // Gives no_state for the dead state, and takes that too.
    int after(int state, char32_t character) const;
    // Dead states are not counted, but an automaton always has its start state.
    std::size_t live_state_count() const;

    // Makes the automaton's edges from the table.
    void add_edges();
};

}  // namespace rcma::lab
