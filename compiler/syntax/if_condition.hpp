// The arithmetic of #if and #elif.
#pragma once

#include "compiler/syntax/context.hpp"
#include "compiler/syntax/token.hpp"

namespace rcma::compiler {

// `tokens` have had `defined` and the macros replaced. Gives up on a malformed condition.
bool evaluate_if_condition(Context& context, std::span<const Token> tokens, Span directive);

}  // namespace rcma::compiler
