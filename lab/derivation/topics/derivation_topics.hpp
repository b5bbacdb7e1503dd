// The topics on a grammar's words and their trees. None of them needs the grammar to be in any class.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/parse_tree.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topic derivation_topic(const SharedGrammar& grammar, DerivationOrder order);
Topic words_topic(const SharedGrammar& grammar);
Topic ambiguity_topic(const SharedGrammar& grammar);

}  // namespace rcma::lab
