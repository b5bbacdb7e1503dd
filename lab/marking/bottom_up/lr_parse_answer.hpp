// Reads the run of an LR parser as an answer gives it: a list of actions, or a table with the stack, the rest
// of the input and the action in each row.
#pragma once

#include "lab/marking/bottom_up/lr_answer_parts.hpp"

namespace rcma::lab {

struct StatedLrStep {
    std::vector<AnswerPiece> stacks;  // The states and the symbols may each have a column.
    std::optional<AnswerPiece> rest;
    std::optional<StatedLrAction> action;
    std::optional<AnswerPiece> target;  // The action leads to this state.
    Span span;
};

// What it gives is of no use if it has reported an error.
std::vector<StatedLrStep> read_lr_steps(const LrPartReader& parts, const std::vector<AnswerPiece>& lines,
                                        Diagnostics& diagnostics);

}  // namespace rcma::lab
