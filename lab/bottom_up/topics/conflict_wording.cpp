#include "lab/bottom_up/topics/conflict_wording.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

std::string ruling_text(const Grammar& grammar, PrecedenceRuling ruling, Symbol terminal) {
    using Reason = PrecedenceRuling::Reason;
    const std::string rule = rule_text(grammar, ruling.rule);
    const std::string next = symbol_text(grammar, terminal);
    switch (ruling.reason) {
    case Reason::tighter_rule:
        return fmt::format("{} binds more tightly than {}, so the reduction wins", rule, next);
    case Reason::tighter_terminal:
        return fmt::format("{} binds more tightly than {}, so the shift wins", next, rule);
    case Reason::left:
        return fmt::format("{} is on the level of {}, which is %left, so the reduction wins", next, rule);
    case Reason::right:
        return fmt::format("{} is on the level of {}, which is %right, so the shift wins", next, rule);
    case Reason::nonassociative:
        return fmt::format("{} is on the level of {}, which is %nonassoc, so it is an error here", next,
                           rule);
    }
    RCMA_UNREACHABLE("every ruling has its words");
}

std::string default_text(const Grammar& grammar, const LrEntry& entry) {
    if (entry.action.kind == LrAction::Kind::shift) return "the default is to shift";
    const auto length = [&](LrAction action) { return grammar.rule(action.rule).right.size(); };
    const auto is_shorter = [&](LrAction other) {
        return other == entry.action || length(other) < length(entry.action);
    };
    const auto is_not_earlier = [&](LrAction other) {
        return other.rule >= entry.action.rule || length(other) < length(entry.action);
    };
    const std::string rule = rule_text(grammar, entry.action.rule);
    if (std::all_of(entry.kept.begin(), entry.kept.end(), is_shorter))
        return "the default is the longer rule, " + rule;
    if (std::all_of(entry.kept.begin(), entry.kept.end(), is_not_earlier))
        return "the default is the earlier rule, " + rule;
    return "the default is " + rule + ", since the input goes on";
}

}  // namespace

std::string conflict_kind(const LrConflict& conflict) {
    return conflict.has_shift ? "shift-reduce" : "reduce-reduce";
}

std::string decision_text(const LrTable& table, const LrEntry& entry, int lookahead) {
    if (entry.is_unsettled() && entry.action.kind != LrAction::Kind::error)
        return default_text(table.grammar(), entry);
    return ruling_text(table.grammar(), entry.rulings.back(), table.terminal_of(lookahead));
}

std::string example_text(const LrTable& table, const LrConflict& conflict, const ConflictExample& example) {
    constexpr std::size_t most_symbols = 30;
    const std::span<const Symbol> symbols = example.input ? *example.input : example.stack;
    std::string text = symbols.size() > most_symbols ? "… " : "";
    if (!symbols.empty())
        text += symbols_text(table.grammar(), symbols.last(std::min(symbols.size(), most_symbols))) + " ";
    return table.method() == LrMethod::lr0 ? text + "•"
                                           : text + "• " + column_text(table, conflict.lookahead);
}

std::vector<LrStateIndex> unsuited_states(const LrTable& table) {
    std::vector<LrStateIndex> states;
    for (const LrConflict& conflict : table.conflicts()) {
        if (states.empty() || states.back() != conflict.state) states.push_back(conflict.state);
    }
    return states;
}

Verdict class_verdict(const LrTable& table) {
    constexpr std::size_t most_named = 4;
    const std::size_t all = table.conflicts().size();
    const std::size_t unsettled = table.unsettled_count();
    if (all == 0)
        return {Verdict::Tone::yes,
                fmt::format("yes, {} states", number_text(table.automaton().states.size()))};
    if (unsettled == 0) {
        return {Verdict::Tone::no,
                all == 1 ? "no, but precedences settle its conflict"
                         : fmt::format("no, but precedences settle all {} conflicts", number_text(all))};
    }
    if (unsettled < all) {
        return {Verdict::Tone::no, fmt::format("no: precedences leave {} of {} conflicts",
                                               number_text(unsettled), number_text(all))};
    }
    const std::vector<LrStateIndex> states = unsuited_states(table);
    const std::string which = states.size() <= most_named ? joined(state_names(table, states), ", ")
                                                          : number_text(states.size()) + " states";
    return {Verdict::Tone::no, fmt::format("no: {} {} unsuited", which, states.size() == 1 ? "is" : "are")};
}

}  // namespace rcma::lab
