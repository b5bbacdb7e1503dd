#include "lab/regular/state_sets.hpp"

#include <algorithm>

namespace rcma::lab {

StateSetMoves::StateSetMoves(const FiniteAutomaton& automaton)
    : automaton_(automaton),
      reading_edges_(automaton.states.size()),
      epsilon_edges_(automaton.states.size()),
      is_in_set_(automaton.states.size()) {
    for (int number = 0; number < automaton.edge_count(); ++number) {
        const FiniteAutomaton::Edge& edge = automaton.edges[number];
        (edge.label.is_epsilon() ? epsilon_edges_ : reading_edges_)[edge.from].push_back(number);
    }
}

// ε-closure(S) = {q | ∃ p ∈ S: (p, ε, q) ∈ δ*}
StateSet StateSetMoves::closure(const std::vector<int>& states) {
    StateSet set;
    for (const int state : states) add(state, set);
    // The set grows while the loop runs, so it is its own worklist.
    for (std::size_t done = 0; done < set.size(); ++done) {
        for (const int edge : epsilon_edges_[set[done]]) add(automaton_.edges[edge].to, set);
    }
    return finished(std::move(set));
}

// move(S, a) = {q | ∃ p ∈ S: (p, a, q) ∈ δ}
StateSet StateSetMoves::move(const StateSet& set, char32_t letter) {
    StateSet targets;
    for (const int state : set) {
        operations_ += 1 + reading_edges_[state].size();
        for (const int edge : reading_edges_[state]) {
            if (automaton_.edges[edge].label.letters.contains(letter))
                add(automaton_.edges[edge].to, targets);
        }
    }
    return finished(std::move(targets));
}

void StateSetMoves::add(int state, StateSet& set) {
    ++operations_;
    if (!is_in_set_[state]) set.push_back(state);
    is_in_set_[state] = true;
}

StateSet StateSetMoves::finished(StateSet set) {
    // Sorting costs a member about as much as this many looks.
    constexpr std::size_t cost_of_sorting = 4;
    operations_ += cost_of_sorting * set.size();
    for (const int state : set) is_in_set_[state] = false;
    std::sort(set.begin(), set.end());
    return set;
}

int StateSetNumbers::number_of(StateSet set) {
    const auto [place, is_new] = numbers_.try_emplace(set, static_cast<int>(sets_.size()));
    if (is_new) sets_.push_back(std::move(set));
    return place->second;
}

bool has_state(const StateSet& set, int state) {
    return std::binary_search(set.begin(), set.end(), state);
}

}  // namespace rcma::lab
