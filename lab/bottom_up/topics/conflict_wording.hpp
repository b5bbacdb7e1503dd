// Conflicts, and what decides them, in words.
#pragma once

#include "lab/bottom_up/conflict_examples.hpp"
#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// Gives "shift-reduce" or "reduce-reduce".
std::string conflict_kind(const LrConflict& conflict);
// Says what is done in an entry with a conflict, and why: "* binds more tightly than E → E + E, so s wins".
std::string decision_text(const LrTable& table, const LrEntry& entry, int lookahead);
// Gives "int + int • +". If the input is too long, the stack stands in its place.
std::string example_text(const LrTable& table, const LrConflict& conflict, const ConflictExample& example);

std::vector<LrStateIndex> unsuited_states(const LrTable& table);
// Answers whether the grammar is in the table's class.
Verdict class_verdict(const LrTable& table);

}  // namespace rcma::lab
