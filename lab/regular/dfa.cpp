#include "lab/regular/dfa.hpp"

#include <algorithm>
#include <map>

namespace rcma::lab {

int Dfa::after(int state, char32_t character) const {
    const std::optional<int> letter = letters.class_of(character);
    return state != no_state && letter ? next[state][*letter] : no_state;
}

std::size_t Dfa::live_state_count() const {
    const std::vector<bool> is_live = automaton.live_states();
    return std::max<std::size_t>(std::count(is_live.begin(), is_live.end(), true), 1);
}

void Dfa::add_edges() {
    for (int state = 0; state < state_count(); ++state) {
        std::vector<int> targets;
        std::map<int, std::vector<CharacterSet>> letters_to;
        for (int letter = 0; letter < letters.count(); ++letter) {
            const int target = next[state][letter];
            if (target == no_state) continue;
            if (letters_to[target].empty()) targets.push_back(target);
            letters_to[target].push_back(letters[letter]);
        }
        for (const int target : targets)
            automaton.edges.push_back({state, {CharacterSet::union_of(letters_to[target])}, target});
    }
}

}  // namespace rcma::lab
