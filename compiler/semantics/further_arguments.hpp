// The arguments for the `...` of a function that is written in C. Such a function cannot know how many it
// has been given, so it cannot take them from where the others are. The caller gathers them in a temporary
// struct, and the function walks along that with the macros of <stdarg.h>.
#pragma once

#include "compiler/semantics/module.hpp"

namespace rcma::compiler {

// The call is typed. Without a prototype, only the definition will tell.
bool may_be_variadic(const Call& call);

// Gives each such call its temporary. The program has been linked, and has no errors.
void gather_further_arguments(Module& module, const Layout& layout, Arena& arena);

}  // namespace rcma::compiler
