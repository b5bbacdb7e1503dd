#include "lab/marking/bottom_up/lr_state_looks.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace rcma::lab {
namespace {

// Each part is an item with one of its lookaheads, an action with its column, or a goto.
using LrLook = std::vector<std::array<int, 3>>;

constexpr int no_lookahead = -1;
constexpr int goto_part = -1;

void add_item_look(LrLook& look, Item item, const BitSet* lookaheads) {
    if (item.dot == 0 && item.rule != start_rule) return;
    look.push_back({item.rule, item.dot, no_lookahead});
    if (lookaheads == nullptr) return;
    for (const int lookahead : lookaheads->members()) look.push_back({item.rule, item.dot, lookahead});
}

// Books accept only on `$`, also with LR(0).
void add_action_look(LrLook& look, int column, LrAction action) {
    if (action != LrAction{LrAction::Kind::reduce, start_rule} || column == end_of_input)
        look.push_back({column, static_cast<int>(action.kind), action.rule});
}

LrLook right_look(const LrTable& table, LrStateIndex state, bool by_items, bool by_lookaheads) {
    LrLook look;
    if (by_items) {
        for (const LrItem& each : table.state(state).kernel)
            add_item_look(look, each.item, by_lookaheads ? &each.lookaheads : nullptr);
        return look;
    }
    for (const int column : table.filled_columns(state).members()) {
        for (const LrAction action : entered_actions(table.entry(state, column)))
            add_action_look(look, column, action);
    }
    for (const LrState::Expansion& each : table.state(state).expansions)
        look.push_back({each.nonterminal, goto_part, 0});
    return look;
}

LrLook stated_look(const Grammar& grammar, const StatedLrState& state, bool by_items, bool by_lookaheads) {
    LrLook look;
    if (by_items) {
        for (const StatedLrItem& each : state.items)
            add_item_look(look, each.item, by_lookaheads && each.lookaheads ? &*each.lookaheads : nullptr);
        return look;
    }
    for (const auto& [column, cell] : state.cells) {
        for (const StatedLrAction& each : cell.actions) add_action_look(look, column, each.action);
    }
    for (const StatedLrEdges* edges : {&state.edges, &state.table_edges}) {
        for (const auto& [symbol, edge] : *edges) {
            if (!grammar.is_terminal(symbol)) look.push_back({symbol, goto_part, 0});
        }
    }
    return look;
}

}  // namespace

LrItemStyle item_style_of(const LrTable& table, const LrAnswer& answer) {
    // Without a table, only the items can show that the lookaheads have been found.
    LrItemStyle style{.has_reduction_lookaheads = !answer.has_actions};
    for (const StatedLrState& state : answer.states) {
        for (const StatedLrItem& each : state.items) {
            const bool is_complete = !table.grammar().after_dot(each.item);
            if (each.item.dot == 0 && each.item.rule != start_rule && !state.is_closed)
                (is_complete ? style.has_empty_rules : style.has_closures) = true;
            if (each.lookaheads) style.has_reduction_lookaheads = true;
            if (each.lookaheads && !is_complete) style.has_lookaheads = true;
        }
    }
    return style;
}

LrStateLooks::LrStateLooks(const LrTable& table, const LrAnswer& answer, LrItemStyle style) {
    const bool by_lookaheads = table.method() == LrMethod::canonical && style.has_lookaheads;
    std::map<LrLook, std::size_t> numbers;
    const auto number_of = [&](LrLook look) {
        std::sort(look.begin(), look.end());
        look.erase(std::unique(look.begin(), look.end()), look.end());
        const std::size_t number = numbers.emplace(std::move(look), numbers.size()).first->second;
        groups_.resize(numbers.size());
        return number;
    };
    for (LrStateIndex state = 0; state < std::ssize(table.automaton().states); ++state) {
        right_looks_.push_back(number_of(right_look(table, state, answer.has_items, by_lookaheads)));
        groups_[right_looks_.back()].right.push_back(state);
    }
    for (int state = 0; state < std::ssize(answer.states); ++state) {
        stated_looks_.push_back(
            number_of(stated_look(table.grammar(), answer.states[state], answer.has_items, by_lookaheads)));
        groups_[stated_looks_.back()].stated.push_back(state);
    }
}

std::ptrdiff_t LrStateLooks::surplus_like(LrStateIndex right) const {
    const Group& group = groups_[right_looks_[right]];
    return std::ssize(group.stated) - std::ssize(group.right);
}

std::vector<int> possible_lr_starts(const LrAnswer& answer, const LrStateLooks& looks) {
    constexpr std::size_t most_tried = 6;
    std::vector<int> numbers(answer.states.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    std::vector<bool> is_entered(answer.states.size());
    std::optional<int> by_item;
    for (const int number : numbers) {
        const StatedLrState& state = answer.states[number];
        if (state.is_start) return {number};
        const auto is_start_item = [](const StatedLrItem& each) { return each.item == Item{start_rule, 0}; };
        if (!by_item && std::any_of(state.items.begin(), state.items.end(), is_start_item)) by_item = number;
        for (const auto& [symbol, edge] : answer.has_edges ? state.edges : state.table_edges)
            is_entered[edge.target] = true;
    }
    if (by_item) return {*by_item};
    const auto is_left_out = [&](int number) { return answer.states[number].is_only_named(); };
    if (!std::all_of(numbers.begin(), numbers.end(), is_left_out)) std::erase_if(numbers, is_left_out);
    const auto rank = [&](int number) {
        const StatedLrState& state = answer.states[number];
        return std::pair((is_entered[number] ? 0 : 1) + (looks.are_alike(number, lr_start_state) ? 1 : 0),
                         state.edges.size() + state.table_edges.size());
    };
    std::stable_sort(numbers.begin(), numbers.end(),
                     [&](int one, int other) { return rank(one) > rank(other); });
    numbers.resize(std::min(numbers.size(), most_tried));
    return numbers;
}

}  // namespace rcma::lab
