// Which statements can run, and whether a function can reach its end.
#pragma once

#include "compiler/semantics/module.hpp"
#include "text/diagnostic.hpp"

namespace rcma::compiler {

// Sets `can_reach_end`, and warns of unreachable statements and of a path that returns no value.
void check_reachability(Function& function, bool is_entry, Diagnostics& diagnostics);

}  // namespace rcma::compiler
