// Whether two automata, which need not be deterministic, are the same but for the names and order of their
// states.
#pragma once

#include <map>

#include "lab/regular/finite_automaton.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// An automaton whose edges from one state to another have become one link, so that `a,b` equals `[ab]`.
struct LinkedStates {
    // It numbers each set of letters, with or without ε. Automata that are compared must share it.
    using Labels = std::map<std::pair<CharacterSet, bool>, int>;
    using Links = std::map<int, int>;  // These are the labels by the state at the other end.

    LinkedStates(const FiniteAutomaton& automaton, Labels& labels);

    std::vector<int>
        marks;  // They differ unless both states are start states or neither, and likewise final.
    std::vector<Links> leaving;
    std::vector<Links> entering;
    std::size_t link_count = 0;
};

Result<bool, Refusal> are_isomorphic(const LinkedStates& one, const LinkedStates& other);

}  // namespace rcma::lab
