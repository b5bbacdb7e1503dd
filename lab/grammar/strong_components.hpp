// Tarjan's algorithm for the strongly connected components of a directed graph.
#pragma once

#include <vector>

namespace rcma::lab {

// The nodes are numbered from 0, and each has a list of those that its edges lead to.
using Successors = std::vector<std::vector<int>>;

struct StrongComponents {
    // Each comes after all that its edges lead to, and has its members in rising order.
    std::vector<std::vector<int>> members;
    std::vector<int> component_of;
};

StrongComponents strong_components(const Successors& graph);

// Tells for each node whether a path of one edge or more leads back to it.
std::vector<bool> nodes_on_cycles(const Successors& graph);

}  // namespace rcma::lab
