#include "lab/bottom_up/lr_automaton.hpp"

#include <algorithm>

namespace rcma::lab {

std::optional<LrStateIndex> LrState::after(Symbol symbol) const {
    const auto found = std::partition_point(transitions.begin(), transitions.end(),
                                            [&](const Transition& each) { return each.symbol < symbol; });
    if (found == transitions.end() || found->symbol != symbol) return std::nullopt;
    return found->target;
}

bool is_before_in_kernel(Item one, Item other) {
    return one.dot != other.dot ? one.dot > other.dot : one.rule < other.rule;
}

std::vector<LrItem> closure_of(const Grammar& grammar, const LrState& state) {
    std::vector<LrItem> items = state.kernel;
    for (const LrState::Expansion& expansion : state.expansions) {
        for (const RuleIndex rule : grammar.rules_of(expansion.nonterminal))
            items.push_back({{rule, 0}, expansion.lookaheads});
    }
    return items;
}

std::vector<LrItem> complete_items_of(const Grammar& grammar, const LrState& state) {
    std::vector<LrItem> items;
    for (const LrItem& each : state.kernel) {
        if (!grammar.after_dot(each.item)) items.push_back(each);
    }
    for (const LrState::Expansion& expansion : state.expansions) {
        for (const RuleIndex rule : grammar.rules_of(expansion.nonterminal)) {
            if (grammar.rule(rule).right.empty()) items.push_back({{rule, 0}, expansion.lookaheads});
        }
    }
    std::sort(items.begin(), items.end(),
              [](const LrItem& one, const LrItem& other) { return one.item < other.item; });
    return items;
}

Symbol symbol_before(const Grammar& grammar, const LrState& state) {
    const Item item = state.kernel.front().item;
    RCMA_ASSERT(item.dot > 0, "no transition leads to the start state");
    return grammar.rule(item.rule).right[item.dot - 1];
}

std::vector<std::vector<LrStateIndex>> predecessors_in(const LrAutomaton& automaton) {
    std::vector<std::vector<LrStateIndex>> predecessors(automaton.states.size());
    for (LrStateIndex state = 0; state < std::ssize(automaton.states); ++state) {
        for (const LrState::Transition& transition : automaton.states[state].transitions)
            predecessors[transition.target].push_back(state);
    }
    return predecessors;
}

bool is_followed_before(const Grammar& grammar, Symbol one, Symbol other) {
    return grammar.is_terminal(one) == grammar.is_terminal(other) ? one < other : grammar.is_terminal(other);
}

std::vector<LrAutomatonStep> steps_of(const Grammar& grammar, const LrAutomaton& automaton) {
    std::vector<LrAutomatonStep> steps;
    for (LrStateIndex index = 0; index < std::ssize(automaton.states); ++index) {
        const LrState& state = automaton.states[index];
        if (!state.expansions.empty()) steps.push_back({index, std::nullopt});
        std::vector<Symbol> symbols;
        for (const LrState::Transition& transition : state.transitions) symbols.push_back(transition.symbol);
        std::sort(symbols.begin(), symbols.end(),
                  [&](Symbol one, Symbol other) { return is_followed_before(grammar, one, other); });
        for (const Symbol symbol : symbols) steps.push_back({index, symbol});
    }
    return steps;
}

}  // namespace rcma::lab
