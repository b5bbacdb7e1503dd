// From an automaton back to an expression. Edges may carry expressions, and one state after the other is
// taken away, until a single edge is left between an added start state and an added final state.
#pragma once

#include "lab/regular/term.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

constexpr std::size_t max_eliminated_states = 1'000;

struct StateElimination {
    // The way from → state → to is replaced by an edge that says the same. The state goes with its last one.
    struct Bypass {
        int from = 0;
        int state = 0;
        int to = 0;
        // A term is ∅ where there is no edge.
        Term entering;
        Term loop;
        Term leaving;
        Term direct;
        Term result;  // direct | entering loop* leaving
    };

    struct Edge {
        int from = 0;
        int to = 0;
        Term term;
    };

    // The two added states have the numbers behind those of the automaton.
    int start = 0;
    int end = 0;
    StateSet useless;  // No accepting path has these, so they are left out from the beginning.
    std::vector<Edge> first_edges;
    std::vector<Bypass> steps;
    Term result;  // Its text is within the limits of the reader.
};

Result<StateElimination, Refusal> eliminate_states(const FiniteAutomaton& automaton);

}  // namespace rcma::lab
