// The two pushdown automata that the lecture makes of a grammar. Their letters have the numbers of its
// terminals. In general neither is deterministic.
#pragma once

#include "lab/grammar/grammar.hpp"
#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

struct GrammarAutomaton {
    // Why the automaton has a transition.
    struct Origin {
        enum class Kind { expansion, shift, reduction, finish };

        Kind kind = Kind::shift;
        std::optional<RuleIndex> rule;  // This is the one that it expands, reads in or reduces by.
    };

    PushdownAutomaton automaton;
    std::vector<Origin> origins;
    std::vector<Item> items;  // These are the states of the item automaton.

    void add(PushdownAutomaton::Transition transition, Origin origin) {
        automaton.transitions.push_back(std::move(transition));
        origins.push_back(origin);
    }
};

// M_G^L, whose expansions form a leftmost derivation.
Result<GrammarAutomaton, Refusal> item_automaton(const Grammar& grammar);

// M_G^R, whose reductions form a rightmost derivation in reverse. Its states have the numbers of the symbols,
// with q0 in the place of `$` and f in the place of S'.
Result<GrammarAutomaton, Refusal> shift_reduce_automaton(const Grammar& grammar);

}  // namespace rcma::lab
