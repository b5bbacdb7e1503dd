// The few controls that the panels are made of.
#pragma once

#include "debugger/editing/text_buffer.hpp"
#include "gui/canvas.hpp"

namespace rcma::gui {

constexpr float line_height = 22;

struct Touch {
    bool is_hovered = false;
    bool is_held = false;
    bool was_clicked = false;
};

// Makes the area take the mouse. `id` tells it from the others.
Touch touch(const Canvas& canvas, const char* id, Rect area);

// Shown beside the mouse. The hint is a fainter second part, such as a key.
void tooltip(const Canvas& canvas, const std::string& text, const std::string& hint = {});

enum class Emphasis { flat, normal, primary, disabled };
bool button(const Canvas& canvas, Rect area, const std::string& label, Emphasis emphasis,
            const std::string& tip = {}, const std::string& hint = {});

// One line of editable text. The keys reach it through text_keys.hpp.
void text_field(const Canvas& canvas, Rect area, TextBuffer& buffer, bool has_focus,
                std::string_view placeholder = {});

void breakpoint_mark(const Canvas& canvas, Point centre, bool has_condition, float opacity = 1);
void position_mark(const Canvas& canvas, Point tip, Ink ink);

// The place in a content that is larger than its view. In doubles, since a source can have a million lines.
class Scroll {
public:
    // Takes the wheel and the bars, which it draws just outside the view. Call it before the content is
    // drawn.
    void update(const Canvas& canvas, const char* id, Rect view, double width, double height);
    // Moves as little as shows that stretch with a margin around it.
    void reveal(double top, double bottom, float view_height, float margin = 0);
    void reveal_across(double left, double right, float view_width);

    // The rows [first, end) of that height that can be seen, and where one is.
    int first_row(float pitch) const { return static_cast<int>(y / pitch); }
    int end_row(float pitch, float view_height, int count) const {
        return std::min(static_cast<int>((y + view_height) / pitch) + 1, count);
    }
    float row_y(int row, float pitch) const {
        return static_cast<float>(static_cast<double>(row) * pitch - y);
    }

    double x = 0;
    double y = 0;
};

}  // namespace rcma::gui
