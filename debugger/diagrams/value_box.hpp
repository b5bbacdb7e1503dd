// How one register or cell looks, in every picture.
#pragma once

#include "debugger/explain/shown_text.hpp"
#include "picture/shapes.hpp"

namespace rcma {

struct ShownValue {
    Place place;
    std::string text;
    bool is_unset = false;  // Such a value is shown as "?" in a dashed box.
    bool is_null = false;
    bool is_dangling = false;  // It points to something that no longer exists.
    // These two are about the instruction that has just run.
    bool was_written = false;
    bool was_read = false;
    debug::Index type = debug::none;
};

ShownValue shown_value(const RunView& run, Place place, debug::Index type = debug::none,
                       Level level = Level::machine);

// Gives a width that is enough for the value, and at least enough for three digits.
float box_width(const ShownValue& value);

// The box of a value that has just been written is filled, and that of one just read has a thick edge.
Box value_frame(Rect area, const ShownValue& value, Ink edge);
// Adds that box with the value in it. `is_faint` is for a value that plays no part at the moment.
void add_value_box(Picture& picture, Rect area, const ShownValue& value, Ink edge, bool is_faint = false);

}  // namespace rcma
