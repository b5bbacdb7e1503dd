// Where the objects of the memory picture go. A list runs to the right, a tree hangs down, and a pointer
// variable stands above what it points to.
#pragma once

#include <map>

#include "debugger/diagrams/object_graph.hpp"

namespace rcma {

// The sizes that layout, arrows and drawing must agree on.
namespace memory_sizes {
constexpr float value_height = 25;     // A field's box is this high, if it shows no name.
constexpr float label_height = 30;     // A pointer variable and its arrow need this much above a box.
constexpr float max_name_width = 150;  // A longer name of an object is cut.
constexpr float gap = 12;              // Neighbours keep this distance,
constexpr float link_gap = 28;         // or this one if an arrow has to cross between them.
}  // namespace memory_sizes

struct PlacedObject {
    Rect area;  // It holds the body, the name at its left and the labels above it.
    Rect body;  // It holds the boxes of all fields.
    std::vector<Rect> fields;
    // For the index of a field, the names of the pointer variables that point there, as in "p, q".
    std::map<std::size_t, std::string> labels;

    // An object that has no fields, such as a freed block, is pointed at as a whole.
    const Rect& box_of(std::size_t field) const { return field < fields.size() ? fields[field] : body; }
};

// A value stands in the lower part of its box, under the field's name.
inline Point value_centre(const Rect& box) {
    return {box.centre().x, box.bottom() - memory_sizes::value_height / 2};
}

struct MemoryLayout {
    std::vector<PlacedObject> objects;  // They have the same indices as in the graph.
    float width = 0;
    float height = 0;
};

// Rows wrap at `width`. A tree does not, and may come out wider.
MemoryLayout lay_out_memory(const ObjectGraph& graph, float width);

}  // namespace rcma
