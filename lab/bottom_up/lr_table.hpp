// The action table of an LR parser, with its conflicts. The automaton is its goto table.
#pragma once

#include <memory>

#include "lab/bottom_up/effort.hpp"
#include "lab/bottom_up/lr_automaton.hpp"
#include "lab/bottom_up/lr_entry.hpp"

namespace rcma::lab {

enum class LrMethod { lr0, slr1, lalr1, canonical };

// This counts the sets of the rows, and the actions in conflicts.
constexpr std::size_t max_table_effort = 10'000'000;

struct LrConflict {
    LrStateIndex state = 0;
    // This is the column. LR(0) does not look ahead, so it has one conflict for each unsuited state, and this
    // is just the first column that shows it.
    int lookahead = 0;
    bool has_shift = false;
    bool is_settled = false;  // Precedences leave at most one action.
};

class LrTable {
public:
    using SharedAutomaton = std::shared_ptr<const LrAutomaton>;

    // The methods lr0 and slr1 take the LR(0) automaton, and the others one with lookaheads of length k.
    static Result<LrTable, Refusal> of(SharedGrammar grammar, SharedAutomaton automaton, LrMethod method,
                                       int k);

    const AnalysedGrammar& analysed() const { return *grammar_; }
    const Grammar& grammar() const { return grammar_->grammar; }
    const LrAutomaton& automaton() const { return *automaton_; }
    const LrState& state(LrStateIndex index) const { return automaton_->states[index]; }
    LrMethod method() const { return method_; }
    int k() const { return k_; }

    // Gives the states as the lecture lists them: q2 and q2′ stand together.
    const std::vector<LrStateIndex>& row_order() const { return row_order_; }
    // Gives the state's complete items, each with the lookaheads on which this method reduces by it.
    const std::vector<LrItem>& reductions(LrStateIndex state) const { return reductions_[state]; }
    // Gives the lookaheads for which some item asks for an action.
    BitSet filled_columns(LrStateIndex state) const;
    // The entries are worked out when they are asked for, since most of a large table is never looked at.
    LrEntry entry(LrStateIndex state, int lookahead) const;
    // Gives the first terminal of that lookahead, or the end of the input.
    Symbol terminal_of(int lookahead) const;

    // They are in the order of the rows. Those that precedences settle are among them.
    const std::vector<LrConflict>& conflicts() const { return conflicts_; }
    std::size_t unsettled_count() const;
    // Gives the items that ask for the conflict's actions: the complete ones, and then those that shift.
    std::vector<LrItem> items_of(const LrConflict& conflict) const;
    LrEntry entry(const LrConflict& conflict) const { return entry(conflict.state, conflict.lookahead); }

private:
    LrTable(SharedGrammar grammar, SharedAutomaton automaton, LrMethod method, int k);

    void add_reductions(Effort& effort);
    void add_conflicts(LrStateIndex state, Effort& effort);

    SharedGrammar grammar_;
    SharedAutomaton automaton_;
    LrMethod method_;
    int k_;
    std::vector<LrStateIndex> row_order_;
    std::vector<std::vector<LrItem>> reductions_;
    std::vector<LrConflict> conflicts_;
};

using SharedLrTable = std::shared_ptr<const LrTable>;

// Makes the canonical LR(k) automaton and its table, for k > 0.
Result<LrTable, Refusal> canonical_table(const SharedGrammar& grammar, int k);

}  // namespace rcma::lab
