// The LR parser: what it does with a word, step by step, and the tree that it builds.
#pragma once

#include "lab/bottom_up/lr_table.hpp"
#include "lab/grammar/parse_figures.hpp"

namespace rcma::lab {

struct LrParse {
    // Each cell knows the one below it, so all the stacks of a run share their cells.
    struct Cell {
        LrStateIndex state = lr_start_state;
        std::size_t below = 0;
        std::size_t height = 0;  // The cell of the start state, which is the first, has 0.
        std::size_t node = 0;    // This is the tree of the symbol that has led to the state.
    };

    enum class Move {
        shift,
        reduce,
        finish,  // It reduces by S' → S.
        // These recover from an error.
        report,
        stumble,  // There is another error so soon that Yacc does not report it.
        pop,
        skip,
        shift_error,
        assume,  // It pushes a nonterminal as if it had read one.
        // One of these is the last.
        accept,
        reject,
        loop,  // The reductions would never end.
        give_up,
        end_with_errors,
    };

    // Where the parser stands, and what it does next.
    struct Step {
        Move move = Move::shift;
        std::size_t top = 0;
        std::size_t position = 0;
        std::optional<int> lookahead;  // This is the table's column, if it has one for what comes next.
        RuleIndex rule = 0;            // It reduces by this.
        std::size_t reductions = 0;    // So many have been made.
        std::size_t errors = 0;        // So many have been reported, this step's included.
    };

    std::vector<Cell> cells;
    std::vector<Step> steps;
    ParseTree tree;
    std::vector<SyntaxError> errors;

    bool is_accepted() const { return steps.back().move == Move::accept; }
};

// Gives Yacc's terminal `error`, if a rule has it.
std::optional<Symbol> error_terminal(const Grammar& grammar);

// A grammar with `error` rules recovers by those, whether or not it is asked to. With k > 1 none recovers.
Result<LrParse, Refusal> parse_bottom_up(const LrTable& table, const Word& word, bool recovers);

}  // namespace rcma::lab
