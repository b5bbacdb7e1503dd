#include "lab/bottom_up/characteristic_automaton.hpp"

#include <map>

namespace rcma::lab {

// (1) ([A → α • X β], X, [A → α X • β])
// (2) ([A → α • B β], ε, [B → • γ])      for each rule B → γ
Result<CharacteristicAutomaton, Refusal> characteristic_automaton(const Grammar& grammar) {
    CharacteristicAutomaton automaton;
    std::map<Item, std::size_t> numbers;
    const auto state_of = [&](Item item) {
        const auto [known, is_new] = numbers.try_emplace(item, automaton.states.size());
        if (is_new) automaton.states.push_back(item);
        return known->second;
    };

    state_of({start_rule, 0});
    for (std::size_t from = 0; from < automaton.states.size(); ++from) {
        const Item item = automaton.states[from];
        const std::optional<Symbol> next = grammar.after_dot(item);
        if (!next) continue;
        automaton.transitions.push_back({from, state_of({item.rule, item.dot + 1}), next});
        for (const RuleIndex rule : grammar.rules_of(*next))
            automaton.transitions.push_back({from, state_of({rule, 0}), std::nullopt});
        automaton.steps.push_back({from, automaton.states.size(), automaton.transitions.size()});

        if (automaton.states.size() > max_states) return past_limit("c(G)", max_states, "states");
        if (automaton.transitions.size() > max_characteristic_transitions)
            return past_limit("c(G)", max_characteristic_transitions, "transitions");
    }
    return automaton;
}

}  // namespace rcma::lab
