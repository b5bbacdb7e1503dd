// The templates bring each constant and variable into a register before they use it. Three-address code names
// them as operands, so `t1 = x; t2 = 4; t3 = t1 * t2` becomes `t3 = x * 4`. That is a part of making the
// code, and no rewrite.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

void fold_leaves(Procedure& code);

// Whether the operation gives 0 or 1 for two operands, so that a branch can have it as its test.
bool is_comparison(const Operation& operation);

}  // namespace rcma::optimiser
