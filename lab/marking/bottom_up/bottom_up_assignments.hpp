// The questions about bottom-up parsers, and how to tell which of them an answer is meant for.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Assignments bottom_up_assignments(const SharedGrammar& grammar);

}  // namespace rcma::lab
