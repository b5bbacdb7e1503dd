// Where everything in the memory picture goes. The calls stand in a column at the left, the outermost on top,
// so a new call moves nothing. The heap is to the right of them.
#pragma once

#include "debugger/diagrams/memory/clusters.hpp"

namespace rcma {

struct PlacedCall {
    Rect area;
    std::vector<Text> labels;  // These are its title and the names of its variables.
};

struct MemoryLayout {
    std::vector<PlacedCall> calls;  // These two have the same indices as in the graph.
    std::vector<Outline> objects;
    std::vector<Text> notes;       // They say what is left out.
    std::vector<Point> came_from;  // For each object, this leads to where the last picture had it.
    float heap_x = 0;
    Rect area;
};

MemoryLayout lay_out_memory(const ObjectGraph& graph, const Forest& forest, MemorySketch& sketch);

}  // namespace rcma
