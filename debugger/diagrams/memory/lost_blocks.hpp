// Finds the blocks that the program can no longer reach, as a garbage collector would.
#pragma once

#include <set>

#include "debugger/observed/run_view.hpp"

namespace rcma {

// Gives their addresses. Any number that lies in a block counts as a pointer to it, so a block is never
// called lost wrongly. If the program uses much memory, the search would take too long, and there is no
// result.
std::set<Cell> lost_blocks(const RunView& run);

}  // namespace rcma
