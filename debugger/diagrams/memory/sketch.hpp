// What a sequence of memory pictures keeps from one to the next, so that boxes keep their sizes and places,
// and so that a picture can mark what has changed. A single picture starts with an empty sketch.
#pragma once

#include <map>

#include "debugger/diagrams/memory/object_graph.hpp"

namespace rcma {

// The fields of one column are equally wide in all structs of a type. Any other object has its own columns.
using ColumnKey = std::pair<ObjectKey, Cell>;
using ColumnWidths = std::map<ColumnKey, float>;

struct SketchedPlace {
    Rect area;
    ObjectKey root;  // This is the root of the list or the tree that the object was in.
};
using SketchedPlaces = std::map<ObjectKey, SketchedPlace>;

// For each field that was shown, by its object and its path, this is a digest of its value.
using SketchedValues = std::map<std::pair<ObjectKey, std::string>, std::size_t>;

struct MemorySketch {
    ColumnWidths widths;
    std::set<debug::Index> tree_types;
    float calls_width = 0;
    SketchedPlaces places;

    std::optional<StepCount> step;
    SketchedValues values;
    SketchedValues earlier_values;  // These are of the last picture of another step.
    std::map<ObjectKey, StepCount> lost_since;
    int innermost_depth = -1;
};

}  // namespace rcma
