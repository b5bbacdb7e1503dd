#include "lab/regular/refinement_rounds.hpp"

#include <algorithm>
#include <map>

namespace rcma::lab {
namespace {

// States with the same key share a block.
template <typename KeyOf>
StatePartition partition_by(int state_count, KeyOf key_of) {
    std::map<std::vector<int>, int> blocks;
    StatePartition partition;
    for (int state = 0; state < state_count; ++state)
        partition.push_back(blocks.emplace(key_of(state), static_cast<int>(blocks.size())).first->second);
    return partition;
}

}  // namespace

// p ~₀ q    if both are final, or neither is
// p ~ₖ₊₁ q  if p ~ₖ q, and δ(p, a) ~ₖ δ(q, a) for each letter a
std::vector<StatePartition> refinement_rounds(const Dfa& dfa) {
    const bool has_gaps = std::any_of(dfa.next.begin(), dfa.next.end(), [](const std::vector<int>& row) {
        return std::find(row.begin(), row.end(), no_state) != row.end();
    });
    const int state_count = dfa.state_count() + (has_gaps ? 1 : 0);
    std::vector<StatePartition> rounds{partition_by(state_count, [&](int state) {
        return std::vector<int>{state < dfa.state_count() && dfa.automaton.states[state].is_final ? 1 : 0};
    })};
    while (true) {
        StatePartition finer = partition_by(state_count, [&](int state) {
            std::vector<int> key{rounds.back()[state]};
            for (int letter = 0; letter < dfa.letters.count(); ++letter)
                key.push_back(rounds.back()[state_or_dead_after(dfa, state, letter)]);
            return key;
        });
        if (finer == rounds.back()) return rounds;
        rounds.push_back(std::move(finer));
    }
}

int state_or_dead_after(const Dfa& dfa, int state, int letter) {
    const int target = state < dfa.state_count() ? dfa.next[state][letter] : no_state;
    return target == no_state ? dfa.state_count() : target;
}

}  // namespace rcma::lab
