// What is wrong with an entry of the action table.
#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_state_mistakes.hpp"

namespace rcma::lab {
namespace {

bool is_among_actions(const std::vector<LrAction>& actions, LrAction action) {
    return std::find(actions.begin(), actions.end(), action) != actions.end();
}

std::string lr_reduction_reason(const LrTable& table, const NamedLrState& state, int column, RuleIndex rule) {
    const Grammar& grammar = table.grammar();
    const std::string item =
        bracketed_item(grammar, {rule, static_cast<int>(grammar.rule(rule).right.size())});
    const std::vector<LrItem>& reductions = table.reductions(state.state);
    const auto reduction = std::find_if(reductions.begin(), reductions.end(),
                                        [&](const LrItem& each) { return each.item.rule == rule; });
    if (reduction == reductions.end())
        return fmt::format("{} does not have the complete item {}", state.name, item);
    if (table.method() == LrMethod::lr0)
        return fmt::format("{} has the complete item {}, and LR(0) reduces whatever comes next", state.name,
                           item);
    const std::string set = table.method() == LrMethod::slr1
                                ? fmt::format("in Follow₁({})", grammar.name(grammar.rule(rule).left))
                                : "among its lookaheads";
    const bool applies = reduction->lookaheads.contains(column);
    return fmt::format("{} has the complete item {}, {} {} {} {}", state.name, item, applies ? "and" : "but",
                       column_text(table, column), applies ? "is" : "is not", set);
}

}  // namespace

std::vector<LrAction> entered_actions(LrEntry entry) {
    if (entry.action.kind == LrAction::Kind::error && !entry.is_unsettled()) return {};
    return std::move(entry.kept);
}

std::string lr_edge_reason(const LrTable& table, const NamedLrState& state, Symbol symbol) {
    const Grammar& grammar = table.grammar();
    const std::optional<LrStateIndex> target = table.state(state.state).after(symbol);
    if (!target)
        return fmt::format("no item of {} has its dot before {}", state.name, symbol_text(grammar, symbol));
    const Item moved = table.state(*target).kernel.front().item;
    return fmt::format("{} has the item {}", state.name,
                       bracketed_item(grammar, {moved.rule, moved.dot - 1}));
}

std::string lr_action_reason(const LrTable& table, const NamedLrState& state, int column, LrAction action) {
    const LrEntry entry = table.entry(state.state, column);
    const bool is_asked = is_among_actions(entry.asked, action);
    if (is_asked && !is_among_actions(entered_actions(entry), action)) {
        return entry.is_unsettled() ? "the precedences rule it out" : decision_text(table, entry, column);
    }
    if (action.kind == LrAction::Kind::reduce) return lr_reduction_reason(table, state, column, action.rule);
    const Symbol terminal = table.terminal_of(column);
    if (!is_asked && table.state(state.state).after(terminal))
        return fmt::format("no item of {} can go on with all of {}", state.name, column_text(table, column));
    return lr_edge_reason(table, state, terminal);
}

std::optional<Mistake> lr_entry_mistake(const LrTable& table, const NamedLrState& state, int column,
                                        const std::vector<StatedLrAction>& actions) {
    const auto about = [&](LrAction action, std::string_view complaint, Span span) {
        const std::string what = action.kind == LrAction::Kind::shift
                                     ? "shift"
                                     : "reduce by " + rule_text(table.grammar(), action.rule);
        Mistake mistake{
            fmt::format("action[{}, {}] {} {}", state.name, column_text(table, column), complaint, what),
            lr_action_reason(table, state, column, action), span};
        mistake.details["state"] = state.name;
        mistake.details["column"] = column_text(table, column);
        mistake.details["action"] = action_text(table.grammar(), action);
        return mistake;
    };
    const std::vector<LrAction> right = entered_actions(table.entry(state.state, column));
    std::vector<LrAction> stated;
    for (const StatedLrAction& each : actions) {
        if (each.action.kind == LrAction::Kind::error) continue;
        if (!is_among_actions(right, each.action)) return about(each.action, "must not", each.span);
        if (!is_among_actions(stated, each.action)) stated.push_back(each.action);
    }
    for (const LrAction action : right) {
        if (!is_among_actions(stated, action))
            return about(action, stated.empty() ? "must" : "must also", {});
    }
    return std::nullopt;
}

}  // namespace rcma::lab
