#include "lab/marking/bottom_up/lr_branches.hpp"

#include "lab/marking/bottom_up/lr_state_mistakes.hpp"

namespace rcma::lab {

LrMoveTable move_table_of(const LrTable& table) {
    return {lr_start_state,
            [&table](int state, Symbol terminal) { return entered_actions(table.entry(state, terminal)); },
            [&table](int state, Symbol symbol) {
                const std::optional<LrStateIndex> target = table.state(state).after(symbol);
                return target ? std::vector{*target} : std::vector<int>();
            }};
}

bool LrBranches::is_watched(int state, Symbol symbol) const {
    return watched_.first == state && watched_.second.value_or(symbol) == symbol;
}

LrBranches::Advance LrBranches::advance(const Tops& tops, Symbol terminal, Effort& effort) {
    // An ε-rule may be reduced for ever, and each time gives a new stack.
    constexpr std::size_t most_stacks = 300;
    Advance result;
    std::set<int> seen(tops.begin(), tops.end());
    std::set<int> shifted;
    const auto pushed = [&](int stack, Symbol symbol) {
        result.has_looked = result.has_looked || is_watched(stacks_.top(stack), symbol);
        std::vector<int> stacks = table_.targets(stacks_.top(stack), symbol);
        for (int& each : stacks) each = stacks_.pushed(stack, each);
        effort.add(stacks.size());
        return stacks;
    };
    for (Tops pending = tops; !pending.empty() && !result.is_endless;) {
        const int stack = pending.back();
        pending.pop_back();
        effort.add(1);
        result.has_looked = result.has_looked || is_watched(stacks_.top(stack), terminal);
        for (const LrAction action : table_.actions(stacks_.top(stack), terminal)) {
            const Rule& rule = grammar_.rule(action.rule);
            effort.add(rule.right.size());
            if (effort.is_past_limit()) break;
            if (action.kind == LrAction::Kind::shift) {
                for (const int next : pushed(stack, terminal)) shifted.insert(next);
            } else if (action.rule == start_rule) {
                result.is_accepted = result.is_accepted || terminal == end_of_input;
            } else {
                result.reductions.emplace(action.rule, stacks_.height(stack));
                if (stacks_.height(stack) <= rule.right.size()) continue;
                int below = stack;
                for (std::size_t count = 0; count < rule.right.size(); ++count) below = stacks_.below(below);
                for (const int next : pushed(below, rule.left)) {
                    if (seen.insert(next).second) pending.push_back(next);
                }
            }
        }
        result.is_endless = seen.size() > most_stacks || effort.is_past_limit();
    }
    result.tops.assign(shifted.begin(), shifted.end());
    return result;
}

}  // namespace rcma::lab
