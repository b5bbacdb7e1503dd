#include "lab/bottom_up/lookahead_tracing.hpp"

#include <set>

#include "lab/bottom_up/item_lookaheads.hpp"

namespace rcma::lab {

// They are the kernel of δ(q, B), with the dot moved back.
std::vector<Item> items_awaiting(const LrAutomaton& automaton, LrStateIndex state, Symbol nonterminal) {
    std::vector<Item> items;
    for (const LrItem& each : automaton.states[*automaton.states[state].after(nonterminal)].kernel)
        items.push_back({each.item.rule, each.item.dot - 1});
    return items;
}

std::vector<LookaheadOrigin> origins_of(const AnalysedGrammar& analysed, const LrAutomaton& automaton,
                                        const std::vector<std::vector<LrStateIndex>>& predecessors,
                                        LrStateIndex state, const LrItem& item, std::size_t most_looks) {
    const Grammar& grammar = analysed.grammar;
    Effort effort(most_looks);
    std::vector<LookaheadOrigin> origins;
    BitSet explained;
    const auto arise = [&](PlacedItem place, const BitSet& lookaheads) {
        LookaheadOrigin origin{place, {}};
        for (const int lookahead : lookaheads.members()) {
            if (explained.insert(lookahead)) origin.lookaheads.insert(lookahead);
        }
        if (!origin.lookaheads.empty()) origins.push_back(std::move(origin));
    };

    std::vector<PlacedItem> trail{{state, item.item}};
    std::set<PlacedItem> seen{trail.front()};
    const auto go_back_to = [&](PlacedItem place) {
        effort.add(1);
        if (seen.insert(place).second) trail.push_back(place);
    };
    for (std::size_t next = 0; next < trail.size() && explained != item.lookaheads && !effort.is_past_limit();
         ++next) {
        const PlacedItem at = trail[next];
        if (at.item.dot > 0) {
            for (const LrStateIndex before : predecessors[at.state])
                go_back_to({before, {at.item.rule, at.item.dot - 1}});
        } else if (at.item.rule == start_rule) {
            arise(at, automaton.states[lr_start_state].kernel.front().lookaheads);
        } else {
            for (const Item awaiting : items_awaiting(automaton, at.state, grammar.rule(at.item.rule).left)) {
                const std::span<const Symbol> rest = rest_of(grammar, awaiting).subspan(1);
                effort.add(rest.size());
                arise({at.state, awaiting}, analysed.sets.first_of(rest));
                if (analysed.sets.is_empty(rest)) go_back_to({at.state, awaiting});
            }
        }
    }
    return origins;
}

}  // namespace rcma::lab
