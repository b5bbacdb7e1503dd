// The topic that builds the characteristic automaton c(G), item by item.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topic characteristic_topic(const SharedGrammar& grammar);

}  // namespace rcma::lab
