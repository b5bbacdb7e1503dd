#include "lab/pushdown/pushdown_automaton.hpp"

namespace rcma::lab {

std::vector<std::vector<int>> transitions_by_top(const PushdownAutomaton& automaton) {
    std::vector<std::vector<int>> by_top(automaton.states.size());
    int number = 0;
    for (const auto& transition : automaton.transitions) by_top[transition.top.back()].push_back(number++);
    return by_top;
}

std::vector<bool> pushable_states(const PushdownAutomaton& automaton) {
    std::vector<std::vector<std::size_t>> needed_by(automaton.states.size());
    std::vector<std::size_t> missing;
    for (const auto& transition : automaton.transitions) {
        for (const int state : transition.top) needed_by[state].push_back(missing.size());
        missing.push_back(transition.top.size());
    }
    std::vector<bool> is_pushable(automaton.states.size());
    for (std::vector<int> work{automaton.start}; !work.empty();) {
        const int state = work.back();
        work.pop_back();
        if (is_pushable[state]) continue;
        is_pushable[state] = true;
        for (const std::size_t transition : needed_by[state]) {
            const StackWord& pushed = automaton.transitions[transition].replacement;
            if (--missing[transition] == 0) work.insert(work.end(), pushed.begin(), pushed.end());
        }
    }
    return is_pushable;
}

}  // namespace rcma::lab
