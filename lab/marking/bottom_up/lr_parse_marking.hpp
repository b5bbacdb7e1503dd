// Holds the steps of an answer against those of the parser. The answer may name the states as it likes, if it
// keeps to its names.
#pragma once

#include "lab/bottom_up/lr_parse.hpp"
#include "lab/marking/bottom_up/lr_parse_answer.hpp"

namespace rcma::lab {

// A parse without recovery, with what it has been made of.
struct SolvedLrParse {
    const LrPartReader& parts;
    const Word& word;
    const LrParse& parse;

    // Accepting is the reduction by S' → S, so the last step of an accepted word has no action of its own.
    std::size_t action_count() const { return parse.steps.size() - (parse.is_accepted() ? 1 : 0); }
    LrAction action_at(std::size_t step) const;
    LrStateIndex state_at(std::size_t step) const { return parse.cells[parse.steps[step].top].state; }

    // These give at most max_strip_cells symbols: "q0 E q1" and "+ int $".
    std::string stack_text(std::size_t step, bool has_states) const;
    std::string rest_text(std::size_t step) const;
    // Says why the parser does not take that action there. `name` is that of the topmost state.
    std::string why_not(std::size_t step, LrAction action, const std::string& name) const;
};

// There must be some steps. They may be the reductions alone.
Marking mark_lr_steps(const SolvedLrParse& solved, const std::vector<StatedLrStep>& steps);

}  // namespace rcma::lab
