#include "lab/bottom_up/lr_table.hpp"

#include <algorithm>
#include <numeric>

#include "lab/bottom_up/canonical_automaton.hpp"

namespace rcma::lab {

LrTable::LrTable(SharedGrammar grammar, SharedAutomaton automaton, LrMethod method, int k)
    : grammar_(std::move(grammar)),
      automaton_(std::move(automaton)),
      method_(method),
      k_(k),
      row_order_(automaton_->states.size()) {
    std::iota(row_order_.begin(), row_order_.end(), 0);
    std::stable_sort(row_order_.begin(), row_order_.end(), [&](LrStateIndex one, LrStateIndex other) {
        return state(one).core < state(other).core;
    });
}

Result<LrTable, Refusal> LrTable::of(SharedGrammar grammar, SharedAutomaton automaton, LrMethod method,
                                     int k) {
    LrTable table(std::move(grammar), std::move(automaton), method, k);
    Effort effort(max_table_effort);
    table.add_reductions(effort);
    for (const LrStateIndex state : table.row_order_) {
        if (!effort.is_past_limit()) table.add_conflicts(state, effort);
    }
    if (effort.is_past_limit()) return past_limit("the action table", max_table_effort, "operations");
    return table;
}

// The methods differ only in the lookaheads w for which [A → γ •] makes action[q, w] a reduction:
//
//   LR(0)             all
//   SLR(1)            w ∈ Follow₁(A)
//   LALR(1), LR(k)    those of the item
void LrTable::add_reductions(Effort& effort) {
    BitSet all_terminals;
    for (Symbol terminal = 0; terminal < grammar().terminal_count(); ++terminal)
        all_terminals.insert(terminal);
    for (const LrState& each : automaton_->states) {
        std::vector<LrItem>& items = reductions_.emplace_back(complete_items_of(grammar(), each));
        effort.add_sets(items.size(), automaton_->lookaheads.size());
        if (effort.is_past_limit()) return;
        for (LrItem& item : items) {
            if (method_ == LrMethod::lr0) item.lookaheads = all_terminals;
            if (method_ == LrMethod::slr1)
                item.lookaheads = grammar_->sets.follow[grammar().rule(item.item.rule).left];
        }
    }
}

// A state is unsuited if a reduction has a lookahead in common with a shift or with another reduction.
void LrTable::add_conflicts(LrStateIndex index, Effort& effort) {
    constexpr std::size_t effort_of_entry = 8;
    BitSet taken = state(index).shift_lookaheads;
    BitSet contested;
    for (const LrItem& reduction : reductions_[index]) {
        if (taken.intersects(reduction.lookaheads) && !effort.is_past_limit()) {
            const std::vector<int> lookaheads = reduction.lookaheads.members();
            effort.add(lookaheads.size());
            for (const int lookahead : lookaheads) {
                if (taken.contains(lookahead)) contested.insert(lookahead);
            }
        }
        taken.insert_all(reduction.lookaheads);
    }
    if (method_ == LrMethod::lr0 && !contested.empty()) {
        const BitSet& shifted = state(index).shift_lookaheads;
        const int lookahead = shifted.empty() ? end_of_input : shifted.members().front();
        conflicts_.push_back({index, lookahead, !shifted.empty(), false});
        return;
    }
    for (const int lookahead : contested.members()) {
        effort.add(effort_of_entry + reductions_[index].size());
        if (effort.is_past_limit()) return;
        const LrEntry decided = entry(index, lookahead);
        conflicts_.push_back({index, lookahead, decided.has_shift(), !decided.is_unsettled()});
    }
}

BitSet LrTable::filled_columns(LrStateIndex index) const {
    BitSet columns = state(index).shift_lookaheads;
    for (const LrItem& reduction : reductions_[index]) columns.insert_all(reduction.lookaheads);
    return columns;
}

LrEntry LrTable::entry(LrStateIndex index, int lookahead) const {
    std::vector<LrAction> asked;
    if (state(index).shift_lookaheads.contains(lookahead)) asked.push_back({LrAction::Kind::shift});
    for (const LrItem& reduction : reductions_[index]) {
        if (reduction.lookaheads.contains(lookahead))
            asked.push_back({LrAction::Kind::reduce, reduction.item.rule});
    }
    // A precedence is that of a lookahead, so LR(0) has no use for it.
    const Symbol terminal = terminal_of(lookahead);
    return decide_entry(grammar(), std::move(asked), terminal,
                        method_ == LrMethod::lr0 ? std::nullopt : grammar().precedence(terminal));
}

Symbol LrTable::terminal_of(int lookahead) const {
    const Lookahead& word = automaton_->lookaheads[lookahead];
    return word.empty() ? end_of_input : word.front();
}

std::size_t LrTable::unsettled_count() const {
    return std::count_if(conflicts_.begin(), conflicts_.end(),
                         [](const LrConflict& conflict) { return !conflict.is_settled; });
}

std::vector<LrItem> LrTable::items_of(const LrConflict& conflict) const {
    std::vector<LrItem> items;
    for (const LrItem& reduction : reductions_[conflict.state]) {
        if (reduction.lookaheads.contains(conflict.lookahead)) items.push_back(reduction);
    }
    if (!conflict.has_shift) return items;
    for (LrItem& each : closure_of(grammar(), state(conflict.state))) {
        const std::optional<Symbol> next = grammar().after_dot(each.item);
        if (!next || !grammar().is_terminal(*next)) continue;
        if (method_ == LrMethod::lr0 || *next == terminal_of(conflict.lookahead))
            items.push_back(std::move(each));
    }
    return items;
}

Result<LrTable, Refusal> canonical_table(const SharedGrammar& grammar, int k) {
    Result<LrAutomaton, Refusal> automaton = canonical_automaton(*grammar, k);
    if (!automaton) return automaton.problem();
    return LrTable::of(grammar, std::make_shared<const LrAutomaton>(std::move(*automaton)),
                       LrMethod::canonical, k);
}

}  // namespace rcma::lab
