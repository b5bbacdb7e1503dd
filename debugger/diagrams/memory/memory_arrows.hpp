// The arrows of the memory picture, from each pointer to what it points to.
#pragma once

#include "debugger/diagrams/memory/memory_layout.hpp"

namespace rcma {

// For an object's index and a field's, these are the points of its arrow. A pointer has none if its target is
// folded away or hemmed in by other boxes. The picture then writes the target's name in its place.
using MemoryArrows = std::map<std::pair<std::size_t, std::size_t>, std::vector<Point>>;

MemoryArrows route_arrows(const ObjectGraph& graph, const Forest& forest, const MemoryLayout& layout);

}  // namespace rcma
