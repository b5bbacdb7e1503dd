// The topics of a plain grammar, which a .ebnf file offers too once it has been rewritten.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Syllabus syllabus_of(const SharedGrammar& grammar);

}  // namespace rcma::lab
