// Resolves the braces and designators of an initialiser into a flat list of parts.
#pragma once

#include "compiler/semantics/expressions.hpp"

namespace rcma::compiler {

// Fills `object.initial`. An array without a length gets it from the initialiser.
void check_initializer(ExpressionChecker& expressions, Symbol& object, Initializer& initializer);

}  // namespace rcma::compiler
