// The two operations on sets of states, which the powerset construction and the run of a word share.
#pragma once

#include <map>

#include "lab/regular/finite_automaton.hpp"

namespace rcma::lab {

// The automaton must outlive it.
class StateSetMoves {
public:
    explicit StateSetMoves(const FiniteAutomaton& automaton);

    // Gives the states that ε-edges alone lead to, with the given ones. Those may repeat, in any order.
    StateSet closure(const std::vector<int>& states);
    // Gives the states that one edge with this letter leads to.
    StateSet move(const StateSet& set, char32_t letter);

    const std::vector<int>& reading_edges(int state) const { return reading_edges_[state]; }
    const std::vector<int>& epsilon_edges(int state) const { return epsilon_edges_[state]; }
    // So many states and edges have been looked at.
    std::size_t operations() const { return operations_; }

private:
    void add(int state, StateSet& set);
    StateSet finished(StateSet set);

    const FiniteAutomaton& automaton_;
    std::vector<std::vector<int>> reading_edges_;
    std::vector<std::vector<int>> epsilon_edges_;
    std::vector<bool> is_in_set_;  // This is for the set that is being made, and all false in between.
    std::size_t operations_ = 0;
};

// Numbers sets in the order in which they turn up.
class StateSetNumbers {
public:
    int number_of(StateSet set);
    const std::vector<StateSet>& sets() const { return sets_; }

private:
    std::map<StateSet, int> numbers_;
    std::vector<StateSet> sets_;
};

bool has_state(const StateSet& set, int state);

}  // namespace rcma::lab
