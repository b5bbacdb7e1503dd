// The layout for a graph of any size: the nodes stand in one line, and the edges are arcs beside them.
#pragma once

#include "picture/layout/graph_layout.hpp"

namespace rcma {

// An edge to the next node is straight. Other edges that lead forward go along one side, and those that lead
// back along the other. No edge crosses a node, but they may cross each other.
GraphLayout lay_out_with_arcs(const Graph& graph);

}  // namespace rcma
