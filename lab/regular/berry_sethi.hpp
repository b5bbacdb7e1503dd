// The construction of Berry and Sethi, or Glushkov: four attributes of the tree give an automaton that has no
// ε-edges, and a state for each leaf that reads.
#pragma once

#include "lab/regular/expression.hpp"
#include "lab/regular/finite_automaton.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

struct BerrySethi {
    enum class Attribute { empty, first, next, last };

    struct Step {
        Attribute attribute = Attribute::empty;
        int node = 0;

        bool operator==(const Step&) const = default;
    };

    // Each of these has a value for every node. The sets hold the numbers of leaves.
    std::vector<bool> empty;
    std::vector<BitSet> first;
    std::vector<BitSet> next;
    std::vector<BitSet> last;
    std::vector<Step> steps;  // This is the order in which they were computed.

    // Both are indexed by the number of a leaf. ε and ∅ have numbers too, but no_state.
    std::vector<int> node_of_leaf;
    std::vector<int> state_of_leaf;
    // State 0 is •e, and the others are named by their leaves. The edges are ordered by their sources.
    FiniteAutomaton automaton;

    // The attribute must not be `empty`.
    const BitSet& set_of(Step step) const;
    // Gives the states of some leaves, such as those of last[r].
    StateSet states_of(const BitSet& leaves) const;
};

Result<BerrySethi, Refusal> berry_sethi(const Expression& expression);

}  // namespace rcma::lab
