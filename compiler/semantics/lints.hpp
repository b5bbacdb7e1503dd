// Warnings about a function that is correct C but probably not what was meant: statements that can never
// run, a path that returns no value, and variables that are never used.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

// The function has no errors. This also sets its `can_reach_end`.
void lint(Function& function, Context& context);

}  // namespace rcma::compiler
