#include "lab/bottom_up/shortest_inputs.hpp"

#include <algorithm>
#include <limits>
#include <queue>

namespace rcma::lab {

ShortestInputs::ShortestInputs(const Grammar& grammar, const LrAutomaton& automaton) : words_(grammar) {
    find_paths(automaton);
}

// This is Dijkstra's algorithm, where a transition is as long as the shortest word of its symbol.
void ShortestInputs::find_paths(const LrAutomaton& automaton) {
    costs_.assign(automaton.states.size(), std::numeric_limits<Cost>::max());
    before_.resize(automaton.states.size());
    costs_[lr_start_state] = 0;
    using Visit = std::pair<Cost, LrStateIndex>;
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> pending;
    pending.emplace(0, lr_start_state);
    while (!pending.empty()) {
        const auto [cost, state] = pending.top();
        pending.pop();
        if (cost > costs_[state]) continue;
        for (const auto [symbol, target] : automaton.states[state].transitions) {
            if (cost + cost_of(symbol) >= costs_[target]) continue;
            costs_[target] = cost + cost_of(symbol);
            before_[target] = state;
            pending.emplace(costs_[target], target);
        }
    }
}

ShortestInputs::Cost ShortestInputs::cost_of(Symbol symbol) const {
    constexpr Cost cost_of_terminal = 1 << 20;
    return static_cast<Cost>(words_.length_of(symbol)) * cost_of_terminal + 1;
}

std::vector<LrStateIndex> ShortestInputs::path_to(LrStateIndex state) const {
    std::vector<LrStateIndex> path{state};
    while (path.back() != lr_start_state) path.push_back(before_[path.back()]);
    std::reverse(path.begin(), path.end());
    return path;
}

std::optional<std::vector<Symbol>> ShortestInputs::word_of(std::span<const Symbol> symbols) const {
    if (words_.length_of(symbols) > max_example_length) return std::nullopt;
    return words_.word_of(symbols);
}

}  // namespace rcma::lab
