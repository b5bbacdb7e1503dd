// Each source is checked by itself, and has its own symbol for each function and variable that it declares.
// This leads those symbols to the definitions in the other sources, and reports where two sources disagree.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

void join_sources(Module& module, Context& context);

// Code that was compiled for the one type does something sensible with a thing of the other, because its
// values are passed in the same way. gcc's linker would not notice any difference.
bool can_stand_for(const Type& declared, const Type& defined);

}  // namespace rcma::compiler
