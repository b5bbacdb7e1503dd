// Finds left recursion. A reduced grammar that has any is not LL(k) for any k.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

// Gives each A with A →⁺ A β.
std::vector<Symbol> left_recursive_nonterminals(const AnalysedGrammar& analysed);

}  // namespace rcma::lab
