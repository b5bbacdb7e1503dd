// The rules that look at one operation, and at what is known about its operands.
#pragma once

#include "compiler/optimiser/analysis/known_values.hpp"
#include "compiler/optimiser/rewriting/rewriter.hpp"

namespace rcma::optimiser {

void simplify(Rewriter& rewriter, const KnownValues& known, Block& block, Operation& operation);
void simplify_exit(Rewriter& rewriter, const KnownValues& known, Block& block);

}  // namespace rcma::optimiser
