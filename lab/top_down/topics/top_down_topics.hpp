// The topics of top-down parsing: LL(1), LL(k) and backtracking.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topics top_down_topics(const SharedGrammar& grammar);

Topic ll1_topic(const SharedGrammar& grammar);
Topic llk_topic(const SharedGrammar& grammar);
Topic backtracking_topic(const SharedGrammar& grammar);

}  // namespace rcma::lab
