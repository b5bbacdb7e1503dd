// The way that each arrow of the memory picture takes, from a pointer field to what it points to.
#pragma once

#include "debugger/diagrams/memory_layout.hpp"

namespace rcma {

std::vector<Line> route_arrows(const ObjectGraph& graph, const MemoryLayout& layout);

}  // namespace rcma
