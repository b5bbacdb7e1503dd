// How one register or cell looks, in every picture.
#pragma once

#include "debugger/observed/run_view.hpp"
#include "picture/shapes.hpp"

namespace rcma {

struct ShownValue {
    Place place;
    std::string text;
    bool is_unset = false;  // Shown as "?" in a dashed box.
    bool was_written = false;
    bool was_read = false;
};

ShownValue shown_value(const RunView& run, Place place, debug::Index type = debug::none);

// Wide enough for the value, and for three digits.
float box_width(const ShownValue& value);

// Just written is filled; just read has a thick edge.
Box value_frame(Rect area, const ShownValue& value, Ink edge);
void add_value_box(Picture& picture, Rect area, const ShownValue& value, Ink edge, bool is_faint = false);

}  // namespace rcma
