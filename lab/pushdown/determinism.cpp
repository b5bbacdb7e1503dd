#include "lab/pushdown/determinism.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

constexpr std::size_t max_compared_states = 5'000'000;

bool is_suffix(const StackWord& suffix, const StackWord& whole) {
    return suffix.size() <= whole.size() && std::equal(suffix.rbegin(), suffix.rend(), whole.rbegin());
}

}  // namespace

// For distinct transitions (γ1, x, γ2) and (γ1′, x′, γ2′):
//     if γ1 is a suffix of γ1′, then x ≠ x′ and x ≠ ε ≠ x′.
Result<Determinism, Refusal> test_determinism(const PushdownAutomaton& automaton) {
    const std::vector<std::vector<int>> by_top = transitions_by_top(automaton);
    Determinism result;
    std::size_t compared = 0;
    for (const auto& one : automaton.transitions) {
        const int number = static_cast<int>(result.rivals.size());
        Rivals& rivals = result.rivals.emplace_back();
        for (const int later : by_top[one.top.back()]) {
            const auto& other = automaton.transitions[later];
            compared += std::min(one.top.size(), other.top.size());
            if (later <= number || !(is_suffix(one.top, other.top) || is_suffix(other.top, one.top)))
                continue;
            const bool is_told_apart = one.letter && other.letter && one.letter != other.letter;
            (is_told_apart ? rivals.told_apart : rivals.conflicting).push_back(later);
            if (!is_told_apart) result.conflicts.emplace_back(number, later);
        }
        if (compared > max_compared_states)
            return past_limit("the test for determinism", max_compared_states, "comparisons");
    }
    return result;
}

}  // namespace rcma::lab
