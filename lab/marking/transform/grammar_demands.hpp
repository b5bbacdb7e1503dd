// What a transformation is to achieve. Each function gives the mistake of a grammar that has not.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/question.hpp"

namespace rcma::lab {

using DemandCheck = Result<std::optional<Mistake>, Refusal>;

DemandCheck demand_no_left_recursion(const SharedGrammar& grammar);
// No two rules of a nonterminal begin with the same symbol.
DemandCheck demand_no_common_prefix(const SharedGrammar& grammar);
// Nor do they derive words that begin with the same terminal.
DemandCheck demand_no_common_first(const SharedGrammar& grammar);
DemandCheck demand_lr1(const SharedGrammar& grammar);

}  // namespace rcma::lab
