// Turns three-address code into instructions of the R-CMa.
#pragma once

#include "compiler/optimiser/lowering/program_writer.hpp"
#include "compiler/optimiser/rewriting/rewriter.hpp"

namespace rcma::optimiser {

// If this throws TooMuchWork, it has written nothing yet.
void lower(Rewriter& rewriter, ProgramWriter& out);

}  // namespace rcma::optimiser
