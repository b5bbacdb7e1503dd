// What is wrong with the items of a state, and with their lookaheads.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/bottom_up/lookahead_tracing.hpp"
#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_state_mistakes.hpp"

namespace rcma::lab {
namespace {

Mistake mistake_at_item(const Grammar& grammar, const NamedLrState& state, Item item, Mistake mistake) {
    mistake.details["state"] = state.name;
    mistake.details["item"] = item_text(grammar, item);
    return mistake;
}

// δ(q, X) = closure {[A → α X • β] | [A → α • X β] ∈ q}, and [A → α • B β] brings in each [B → • γ].
std::string missing_item_reason(const Grammar& grammar, const NamedLrState& state,
                                const std::vector<LrItem>& closure, Item item) {
    const Rule& rule = grammar.rule(item.rule);
    if (item.dot > 0) {
        return fmt::format("{} has {}, and its edge on {} moves that dot on", state.name_before,
                           bracketed_item(grammar, {item.rule, item.dot - 1}),
                           symbol_text(grammar, rule.right[item.dot - 1]));
    }
    if (item.rule == start_rule) return "the start state begins with the added rule";
    const auto awaiting = std::find_if(closure.begin(), closure.end(), [&](const LrItem& each) {
        return grammar.after_dot(each.item) == rule.left;
    });
    return fmt::format("{} has its dot before {}, so the closure adds all rules of {}",
                       bracketed_item(grammar, awaiting->item), grammar.name(rule.left),
                       grammar.name(rule.left));
}

std::string extra_item_reason(const LrTable& table, const NamedLrState& state, Item item) {
    const Grammar& grammar = table.grammar();
    const Rule& rule = grammar.rule(item.rule);
    if (item.dot == 0 && item.rule == start_rule) return "only the start state has that item";
    if (item.dot == 0) {
        return fmt::format("the closure adds the rules of {} only where a dot stands before it",
                           grammar.name(rule.left));
    }
    if (state.state == lr_start_state)
        return "nothing has been read in the start state, so all its dots are at the front";
    const Symbol read = symbol_before(grammar, table.state(state.state));
    if (rule.right[item.dot - 1] != read) {
        return fmt::format("the edge from {} reads {}, so the dot must have moved over that",
                           state.name_before, symbol_text(grammar, read));
    }
    return fmt::format("it would come from {}, which {} does not have",
                       bracketed_item(grammar, {item.rule, item.dot - 1}), state.name_before);
}

std::string lookahead_word(const LrTable& table, int lookahead) {
    return symbols_text(table.grammar(), table.automaton().lookaheads[lookahead]);
}

std::string missing_lookahead_reason(const LrTable& table, const NamedLrState& state, const LrItem& right,
                                     int lookahead) {
    const Item item = right.item;
    const Grammar& grammar = table.grammar();
    const std::string& left = grammar.name(grammar.rule(item.rule).left);
    if (table.method() == LrMethod::canonical && item.dot > 0) {
        return fmt::format("it keeps the lookaheads that {} has in {}",
                           bracketed_item(grammar, {item.rule, item.dot - 1}), state.name_before);
    }
    if (lookahead == end_of_input) return fmt::format("the input may end behind this {}", left);
    std::string claim = fmt::format("{} may follow this {}", lookahead_word(table, lookahead), left);
    if (table.k() > 1) return claim;
    for (const LookaheadOrigin& origin : origins_of(table.analysed(), table.automaton(),
                                                    predecessors_in(table.automaton()), state.state, right)) {
        if (origin.lookaheads.contains(lookahead))
            return fmt::format("{}, because of {}", claim, bracketed_item(grammar, origin.place.item));
    }
    return claim;
}

std::string extra_lookahead_reason(const LrTable& table, const NamedLrState& state, Item item,
                                   int lookahead) {
    const Grammar& grammar = table.grammar();
    const std::string& left = grammar.name(grammar.rule(item.rule).left);
    if (table.method() == LrMethod::canonical && item.dot > 0) {
        return fmt::format("it has just the lookaheads that {} has in {}",
                           bracketed_item(grammar, {item.rule, item.dot - 1}), state.name_before);
    }
    if (lookahead == end_of_input)
        return fmt::format("on no way to {} can the input end behind this {}", state.name, left);
    return fmt::format("on no way to {} can {} follow this {}", state.name, lookahead_word(table, lookahead),
                       left);
}

std::optional<int> first_not_in(const BitSet& some, const BitSet& others) {
    for (const int member : some.members()) {
        if (!others.contains(member)) return member;
    }
    return std::nullopt;
}

std::optional<Mistake> wrong_lookaheads(const LrTable& table, const NamedLrState& state, const LrItem& right,
                                        const BitSet& stated, Span span) {
    const std::optional<int> extra = first_not_in(stated, right.lookaheads);
    const std::optional<int> lookahead = extra ? extra : first_not_in(right.lookaheads, stated);
    if (!lookahead) return std::nullopt;

    Mistake mistake = mistake_at_item(
        table.grammar(), state, right.item,
        {fmt::format("{} in {} {} the lookahead {}", bracketed_item(table.grammar(), right.item), state.name,
                     extra ? "must not have" : "lacks", lookahead_word(table, *lookahead)),
         extra ? extra_lookahead_reason(table, state, right.item, *lookahead)
               : missing_lookahead_reason(table, state, right, *lookahead),
         span});
    mistake.details["lookahead"] = column_text(table, *lookahead);
    return mistake;
}

}  // namespace

std::string bracketed_item(const Grammar& grammar, Item item) {
    return "[" + item_text(grammar, item) + "]";
}

std::optional<Mistake> lr_item_mistake(const LrTable& table, const NamedLrState& state,
                                       const std::vector<StatedLrItem>& items, LrItemStyle style) {
    const Grammar& grammar = table.grammar();
    const std::vector<LrItem> closure = closure_of(grammar, table.state(state.state));
    std::set<Item> right;
    for (const LrItem& each : closure) right.insert(each.item);
    std::set<Item> stated;
    for (const StatedLrItem& each : items) stated.insert(each.item);

    // The closure follows from the kernel, so a mistake in the kernel comes first.
    for (const bool is_kernel : {true, false}) {
        const auto is_its_turn = [&](Item item) {
            return (item.dot > 0 || item.rule == start_rule) == is_kernel;
        };
        for (const StatedLrItem& each : items) {
            if (!is_its_turn(each.item) || right.contains(each.item)) continue;
            return mistake_at_item(
                grammar, state, each.item,
                {fmt::format("{} does not belong in {}", bracketed_item(grammar, each.item), state.name),
                 extra_item_reason(table, state, each.item), each.span});
        }
        for (const LrItem& each : closure) {
            const bool is_due =
                is_kernel || style.has_closures || (style.has_empty_rules && !grammar.after_dot(each.item));
            if (!is_its_turn(each.item) || !is_due || stated.contains(each.item)) continue;
            return mistake_at_item(
                grammar, state, each.item,
                {fmt::format("{} lacks the item {}", state.name, bracketed_item(grammar, each.item)),
                 missing_item_reason(grammar, state, closure, each.item)});
        }
    }
    return std::nullopt;
}

std::optional<Mistake> lr_lookahead_mistake(const LrTable& table, const NamedLrState& state,
                                            const std::vector<StatedLrItem>& items, LrItemStyle style) {
    const Grammar& grammar = table.grammar();
    // Books write an item once for each of its lookaheads.
    std::map<Item, std::pair<BitSet, Span>> stated;
    for (const StatedLrItem& each : items) {
        if (each.lookaheads && !has_item_lookaheads(table)) {
            return mistake_at_item(
                grammar, state, each.item,
                {fmt::format("{} in {} has lookaheads", bracketed_item(grammar, each.item), state.name),
                 "the items of the LR(0) automaton have none", each.span});
        }
        auto& [lookaheads, span] = stated.try_emplace(each.item, BitSet(), each.span).first->second;
        if (each.lookaheads) lookaheads.insert_all(*each.lookaheads);
    }
    for (const LrItem& right : closure_of(grammar, table.state(state.state))) {
        const auto found = stated.find(right.item);
        const bool is_due =
            grammar.after_dot(right.item) ? style.has_lookaheads : style.has_reduction_lookaheads;
        if (found == stated.end() || !is_due) continue;
        if (auto mistake = wrong_lookaheads(table, state, right, found->second.first, found->second.second))
            return mistake;
    }
    return std::nullopt;
}

}  // namespace rcma::lab
