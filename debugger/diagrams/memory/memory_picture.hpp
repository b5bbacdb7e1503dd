// The picture of the calls with their variables, and of the heap.
//
// object_graph and fields say what it shows, and forest finds the lists and trees in that. outline gives each
// object its boxes, clusters arranges each structure, places and memory_layout say where all goes, and
// memory_arrows how the arrows run.
#pragma once

#include "debugger/diagrams/memory/sketch.hpp"

namespace rcma {

struct MemoryDiagram : Diagram {
    // An object's elements have its index plus one as their group. This leads from where it is to where the
    // picture before had it, so that the window can let it glide. Arrows have the group `arrow_group`.
    std::vector<Point> came_from;
    static constexpr Group arrow_group = -1;

    std::optional<float> heap_x;      // The heap starts here, if anything stands beside the calls.
    bool has_variable_apart = false;  // Not all that stands there is of the heap.
};

// The picture may be empty. At the level of the source it marks what differs from the sketch's last step.
MemoryDiagram memory_picture(const RunView& run, const MemoryOptions& options, MemorySketch& sketch);
MemoryDiagram memory_picture(const RunView& run, const MemoryOptions& options = {});

// How much the memory picture of a program will have to show at the machine's level.
enum class MemoryUse { none, scalars, objects };
MemoryUse memory_use(const Program& program);

}  // namespace rcma
