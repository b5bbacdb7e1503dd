// Signs that are letters here, but mean something else in a textbook, in JFlex or in JavaCC.
#pragma once

#include "lab/regular/syntax/tokens.hpp"

namespace rcma::lab {

// Warns of the first such sign, since the others are likely the same habit. The text is that of the file.
void warn_of_foreign_signs(const ExpressionTokens& tokens, std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
