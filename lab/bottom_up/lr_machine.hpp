// The stack and the input of an LR parser, with the moves that change them. It records each move.
#pragma once

#include <map>
#include <set>

#include "lab/bottom_up/lr_parse.hpp"

namespace rcma::lab {

// The defaults that decide conflicts can make a parser reduce for ever, as by A → A. It does so if and only
// if it takes the same goto twice between two shifts, and has not popped the state of the first in between.
class ReductionLoopWatch {
public:
    // A reduction to that nonterminal has uncovered the state at that height.
    bool is_repeated(LrStateIndex state, std::size_t height, Symbol nonterminal);

private:
    using Goto = std::pair<LrStateIndex, Symbol>;

    std::vector<std::pair<std::size_t, Goto>> by_height_;
    std::set<Goto> taken_;
};

class LrMachine {
public:
    LrMachine(const LrTable& table, const Word& word);

    const LrTable& table() const { return table_; }
    LrStateIndex state() const { return parse_.cells[top_].state; }
    bool is_at_bottom() const { return top_ == 0; }
    Symbol next_terminal() const { return word_[position_]; }
    bool is_past_limit() const { return parse_.steps.size() > max_run_steps || trials_.is_past_limit(); }

    // Gives the table's column for the next k terminals.
    std::optional<int> lookahead() const;
    LrAction action(LrStateIndex state, std::optional<int> lookahead);
    // Tries out whether the parser would get to shift the terminal, or to finish, perhaps after it has pushed
    // a state. It gives the number of reductions before that, and changes nothing.
    std::optional<std::size_t> reductions_before(Symbol terminal, std::optional<LrStateIndex> pushed = {});

    void shift();
    // Gives false if the reductions have begun to repeat.
    bool reduce(RuleIndex rule, std::optional<int> lookahead);
    void pop();
    void skip();
    // Pushes `error` or a nonterminal, which then stands for all that has been popped or skipped.
    void push_unread(LrParse::Move move, Symbol symbol);
    // Adds an error at the next terminal that no entry of the state's row fits.
    void note_error();
    void record(LrParse::Move move);
    LrParse end_with(LrParse::Move move);

    bool has_errors() const { return !parse_.errors.empty(); }

private:
    std::size_t add_node(ParseTree::Node node);
    std::size_t add_leaf();
    void push(Symbol symbol, std::size_t node);

    const LrTable& table_;
    const Word& word_;
    LrParse parse_;
    std::size_t top_ = 0;
    std::size_t position_ = 0;
    std::size_t reductions_ = 0;
    ReductionLoopWatch watch_;
    Effort trials_;
    std::map<Lookahead, int> columns_;  // They are needed if k > 1.
    std::map<std::pair<LrStateIndex, int>, LrAction> actions_;
    std::vector<std::size_t> popped_;  // These and the next are trees that are not on the stack.
    std::vector<std::size_t> skipped_;
};

}  // namespace rcma::lab
