// Holds the literal format of a printf or a scanf against the arguments that follow it.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

// `call` is typed, and `callee` is a variadic function.
void check_format(Context& context, const Call& call, const Symbol& callee);

}  // namespace rcma::compiler
