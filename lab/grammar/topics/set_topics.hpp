// The topics on a grammar's symbols and their sets.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topic useless_topic(const SharedGrammar& grammar);
Topic first_topic(const SharedGrammar& grammar);
Topic follow_topic(const SharedGrammar& grammar);
Topic components_topic(const SharedGrammar& grammar);

}  // namespace rcma::lab
