// The topics of the view Bottom-up: LR(0), SLR(1), LALR(1), LR(1) and LR(k), the conflicts, and c(G).
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topics bottom_up_topics(const SharedGrammar& grammar);

// The grammar declares precedences, and they leave the LALR(1) table without conflicts. Its author then means
// the words and the trees of that parser.
bool is_settled_by_precedences(const SharedGrammar& grammar);

}  // namespace rcma::lab
