// Warnings about a function that is correct C but probably not what was meant: statements that can never
// run, a path that returns no value, and variables that are never used.
#pragma once

#include "compiler/semantics/reachability.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

// The function has no errors.
void lint(const Function& function, const Reachability& reachability, Context& context);

}  // namespace rcma::compiler
