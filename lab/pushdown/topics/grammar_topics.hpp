// The pushdown automata of a grammar, as topics.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// Gives `item-automaton` and `shift-reduce`. Each is built transition by transition, and runs words.
Topics grammar_pushdown_topics(const SharedGrammar& grammar);

}  // namespace rcma::lab
