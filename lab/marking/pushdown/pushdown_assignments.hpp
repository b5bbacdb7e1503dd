// The questions about pushdown automata: a computation on a word, and another automaton for the same words.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// These are for the automaton that a file gives.
Assignments given_pushdown_assignments(PushdownAutomaton automaton);

// These are for `item-automaton` and `shift-reduce`.
Assignments grammar_pushdown_assignments(const SharedGrammar& grammar);

}  // namespace rcma::lab
