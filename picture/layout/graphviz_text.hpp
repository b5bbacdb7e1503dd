// What is said to Graphviz, and what it answers.
#pragma once

#include <string_view>

#include "picture/layout/graph_layout.hpp"

namespace rcma {

// Gives the graph in DOT.
std::string layout_request(const Graph& graph);

// Reads the answer, which is in the format `plain`. Gives nothing unless it places every node and edge.
std::optional<GraphLayout> read_plain_layout(const Graph& graph, std::string_view plain);

}  // namespace rcma
