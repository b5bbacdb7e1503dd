// Three-address code as plain data, for those who show it.
#pragma once

#include <string>
#include <vector>

#include "vm/debug_info.hpp"

namespace rcma::optimiser {

struct ListedLine {
    std::string text;
    Span span;
    bool is_changed = false;  // The last rewrite has made or changed it.
};

struct ListedEdge {
    int target = 0;       // This is the index of a block.
    std::string caption;  // It is "true", "false", a table's entries, or empty.
};

struct ListedBlock {
    std::string label;
    std::vector<ListedLine> lines;
    std::vector<ListedEdge> edges;
    bool is_changed = false;
    bool is_target = false;  // A jump names its label.
};

// One function. Its blocks stand in the order of the code, and the first is its entry.
struct FlowGraph {
    debug::Index function = debug::none;
    std::string name;
    std::vector<ListedBlock> blocks;
};

}  // namespace rcma::optimiser
