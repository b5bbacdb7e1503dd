// The boxes and labels of one object, before it has a place in the picture.
#pragma once

#include "debugger/diagrams/memory/forest.hpp"
#include "debugger/diagrams/memory/sketch.hpp"

namespace rcma {

// The sizes that layout, arrows and drawing must agree on.
namespace memory_sizes {
constexpr float value_height = 26;  // A field's box is this high, if it shows no name.
constexpr float name_height = 14;   // It grows by this much to show one.
constexpr float dot_room = 14;      // A pointer's box has this much room at its right for an arrow's start.
constexpr float padding = 10;       // A call's box has this much room around its variables.
}  // namespace memory_sizes

struct Outline {
    Rect area;  // It holds the body and the labels.
    Rect body;  // It holds the boxes of all fields.
    std::vector<Rect> fields;
    std::vector<Text> labels;  // These are the object's name, and those of a table's rows and columns.

    void move_by(Point distance);
};

// A field's name is drawn in its box, above the value.
inline bool shows_names_in_boxes(const MemoryObject& object) {
    return object.form == MemoryObject::Form::row || object.form == MemoryObject::Form::characters;
}

// Gives the middle of the line on which the value stands.
inline float value_y(const MemoryObject& object, const Rect& box) {
    return shows_names_in_boxes(object) ? box.bottom() - memory_sizes::value_height / 2 : box.centre().y;
}

// An arrow can leave the pointer's box upward, beside its name. The links of a tree save that room.
inline bool has_dot_room(const Field& field, const Rect& box) {
    return text_width(field.name, Lettering::small) + memory_sizes::dot_room + 6 <= box.width;
}

class Outliner {
public:
    // No column gets narrower than the sketch has it, and the sketch learns the new widths.
    Outliner(const ObjectGraph& graph, const Forest& forest, MemorySketch& sketch);

    // The area's corner is at (0, 0). A table's rows may be asked to be taller than they need to be.
    Outline outline_of(const MemoryObject& object, std::span<const float> row_heights = {}) const;

private:
    float width_of(const MemoryObject& object, const Field& field) const;
    void add_row(Outline& outline, const MemoryObject& object) const;
    void add_table(Outline& outline, const MemoryObject& object, std::span<const float> row_heights) const;

    const MemorySketch& sketch_;
};

}  // namespace rcma
