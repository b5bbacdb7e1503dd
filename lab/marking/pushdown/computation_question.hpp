// Asks for a computation of a pushdown automaton on a word.
#pragma once

#include "lab/pushdown/topics/pushdown_notation.hpp"
#include "lab/steps/question.hpp"

namespace rcma::lab {

// `name` stands in the task, as "the item automaton" does. Unless the automaton is in the file, an exam gets
// its transitions as a figure.
Asked ask_for_computation(const SharedPushdown& notation, std::string_view word, std::string name,
                          bool is_in_file);

// The answer's first configuration has just the start state, or it says only that the word is rejected.
bool resembles_computation(const SharedPushdown& notation, const Submission& answer);

}  // namespace rcma::lab
