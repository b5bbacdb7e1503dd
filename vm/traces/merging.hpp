// Instruments write a byte for each cell that a call pushes, and these bytes lie side by side. This pass
// joins such writes into a few wide ones.
#pragma once

#include "vm/traces/trace.hpp"

namespace rcma::traces {

void merge_byte_writes(std::vector<Operation>& operations);

}  // namespace rcma::traces
