// Records what the choice of registers has gained over the templates. Unlike the other rewrites, these are
// all decided at once, and leave the three-address code as it is.
#pragma once

#include "compiler/optimiser/lowering/allocation.hpp"
#include "compiler/optimiser/rewriting/rewriter.hpp"

namespace rcma::optimiser {

void note_register_rewrites(Rewriter& rewriter, const Allocation& allocation);

}  // namespace rcma::optimiser
