// Which statements of a function can run, and whether it can run past its last. The templates need the
// second answer, for the 0 that main returns by itself, and the warnings need both.
#pragma once

#include "compiler/semantics/module.hpp"

namespace rcma::compiler {

struct Reachability {
    bool reaches_end = true;
    // This has one statement for each stretch of dead code that is more than a habit.
    std::vector<const Statement*> dead_statements;
    bool is_sure = true;  // Otherwise the end may not be reachable after all.
};

// The function has no errors.
Reachability reachability_of(const Function& function);

}  // namespace rcma::compiler
