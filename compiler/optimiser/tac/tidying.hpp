// Keeps the blocks as few and as long as they can be. That changes no instruction that can run, so it is no
// rewrite: it drops the blocks that have been emptied and bypassed, and joins a block with the next if
// nothing else leads there.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// It takes a refreshed procedure, and leaves one.
void tidy_blocks(Procedure& code);

}  // namespace rcma::optimiser
