// Makes another grammar with a property that is too rare to be drawn, by small changes that each keep it.
#pragma once

#include "lab/exercises/exercise.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

// The grammar must be reduced and suit, and so does the result. Its new terminals are letters.
SharedGrammar varied_grammar(Dice& dice, SharedGrammar grammar,
                             const std::function<bool(const SharedGrammar&)>& suits);

}  // namespace rcma::lab
