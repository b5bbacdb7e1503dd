// The powerset construction, which makes an automaton deterministic. Only the sets that can be reached are
// made, and the empty set is left out.
#pragma once

#include "lab/regular/dfa.hpp"

namespace rcma::lab {

// Its steps are the edges of dfa.automaton, in their order. An edge to a state with a higher number than all
// before has found that state.
struct Powerset {
    // The states are named by their sets, as {0,2}, or else A, B, C where those would be long. The states of
    // an automaton that was deterministic already keep their names.
    Dfa dfa;
    std::vector<StateSet> sets;
};

Result<Powerset, Refusal> powerset(const FiniteAutomaton& nfa);

}  // namespace rcma::lab
