// The topics that make another grammar of the same language.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topics transform_topics(const SharedGrammar& grammar);

}  // namespace rcma::lab
