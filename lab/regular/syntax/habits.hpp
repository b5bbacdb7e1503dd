// Students bring the habits of other notations along. An expression that shows one is still an expression,
// only not the one that was meant, so each gets a warning that says how it is read.
#pragma once

#include "lab/regular/syntax/dialect.hpp"
#include "lab/regular/syntax/tokens.hpp"

namespace rcma::lab {

// Makes each `+` a `bar` or a `raised_plus`, and takes away the anchors of `^…$`.
void settle_habits(ExpressionTokens& tokens, ChoiceNotation notation,
                   const ExpressionDefinitions& definitions, Diagnostics& diagnostics);

}  // namespace rcma::lab
