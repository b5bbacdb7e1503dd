// The conditions of #if and #elif. They are C's constant expressions, with two differences: a name that
// is no macro counts as 0, and every integer is as wide as a long long.
#pragma once

#include "compiler/semantics/layout.hpp"
#include "compiler/syntax/preprocessor.hpp"

namespace rcma::compiler {

// The function that a Preprocessor needs. It reports to `context`, and both arguments must outlive it.
ConditionEvaluator condition_evaluator(Context& context, const Layout& layout);

}  // namespace rcma::compiler
