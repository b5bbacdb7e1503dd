// Gives the warning `order` where a result depends on an order of evaluation that C leaves open:
//
//   printf("%d %d", i, i++);      printf("%d %d", pop(), pop());      x = n++ * n++;
//
// We go from left to right, as the lecture does. gcc and Visual Studio take arguments from right to left.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

void warn_of_open_order(const Module& module, Context& context);

}  // namespace rcma::compiler
