// The questions whose answer is a grammar. Any is right that has the file's words, and the property that the
// transformation is to bring.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// This asks for nothing but the words.
Assignment language_of_grammar_assignment(const SharedGrammar& grammar);
Assignment left_recursion_assignment(const SharedGrammar& grammar);
Assignment factoring_assignment(const SharedGrammar& grammar);
Assignment lr_k_to_lr1_assignment(const SharedGrammar& grammar);
// The grammar is the plain one that the rewriting gives.
Assignment rewriting_assignment(const SharedGrammar& grammar);

}  // namespace rcma::lab
