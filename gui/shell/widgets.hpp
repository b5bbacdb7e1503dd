// The few controls that the panels are made of.
#pragma once

#include <cmath>
#include <functional>

#include "editor/text_buffer.hpp"
#include "gui/shell/canvas.hpp"

namespace rcma::gui {

constexpr float line_height = 22;

struct Touch {
    bool is_hovered = false;
    bool is_held = false;
    bool was_clicked = false;
};

// Makes the area take the mouse. The name tells it from the others, also in the screen record.
Touch touch(const Canvas& canvas, const char* name, Rect area);

// While it lives, controls may have the same names as those under another number.
class ControlScope {
public:
    explicit ControlScope(int number);
    ControlScope(const ControlScope&) = delete;
    ControlScope& operator=(const ControlScope&) = delete;
    ~ControlScope();
};

bool is_left_button_down();

// The room for a wrapped text.
struct Paragraph {
    float width = 0;
    float pitch = line_height;
    int most_lines = 1;
};
// `at` is the middle of the text's left edge. Gives true if the text had to be cut.
bool draw_lines(const Canvas& canvas, Point at, std::string_view text, const Paragraph& room, Ink ink,
                Font font);

// A tooltip is shown beside the mouse. The hint is a fainter second part, such as a key.
void tooltip(const Canvas& canvas, const std::string& text, const std::string& hint = {});

enum class Emphasis { flat, normal, primary, disabled };

struct ButtonText {
    std::string_view label;
    std::string_view name;  // The screen record calls the button so. If it is empty, the label serves.
    std::string_view tip;
    std::string_view hint;
};
// Gives true if the button was clicked.
bool button(const Canvas& canvas, Rect area, const ButtonText& text, Emphasis emphasis = Emphasis::normal);

// The label begins so far right of the area's edge. Gives true if it was clicked.
constexpr float check_box_width = 21;
bool check_box(const Canvas& canvas, Rect area, const ButtonText& text, bool is_on);

// Shows what is chosen at the left of the room. A click opens a menu below it, whose items `items` draws.
// Gives the width that it took.
float chooser(const Canvas& canvas, Rect room, const ButtonText& text, const std::function<void()>& items);

// A panel opens its context menu by an id, and must then draw it in every frame. `items` draws the items,
// and is called only while the menu is open.
void open_context_menu(const char* id);
void context_menu(const char* id, const std::function<void()>& items);
// Gives true if the item was chosen.
bool menu_item(const Canvas& canvas, const std::string& label, const std::string& keys = {},
               bool is_enabled = true, bool is_checked = false);

// One line of editable text. The keys reach it through text_keys.hpp.
void text_field(const Canvas& canvas, Rect area, TextBuffer& buffer, bool has_focus,
                std::string_view placeholder = {});

// Takes typed or pasted text into such a field. Line ends become spaces.
void enter_line(TextBuffer& buffer, std::string text);

// Draws a small triangle that points to the right.
void position_mark(const Canvas& canvas, Point tip, Ink ink);

// Gives the upper part of the area that holds a whole number of rows.
inline Rect whole_rows(Rect area, float pitch) {
    area.height = static_cast<float>(std::max(static_cast<int>(area.height / pitch), 1)) * pitch;
    return area;
}

// The place in a content that is larger than its view. It is kept in doubles, since a source can have a
// million lines.
class Scroll {
public:
    // Takes the wheel and the bars, which it draws just outside the view. Call it before the content is
    // drawn.
    void update(const Canvas& canvas, const char* id, Rect view, double width, double height);
    // Moves as little as shows that stretch with a margin around it.
    void reveal(double top, double bottom, float view_height, float margin = 0);
    void reveal_across(double left, double right, float view_width);

    // For rows of the height `pitch`, these give the rows [first, end) that can be seen, and where one is.
    // Rows scroll by whole rows, so none is ever cut. The view should be a result of whole_rows().
    int first_row(float pitch) const { return static_cast<int>(std::lround(y / pitch)); }
    int end_row(float pitch, float view_height, int count) const {
        return std::min(first_row(pitch) + static_cast<int>(view_height / pitch + 0.01F), count);
    }
    float row_y(int row, float pitch) const { return static_cast<float>(row - first_row(pitch)) * pitch; }

    double x = 0;
    double y = 0;
};

}  // namespace rcma::gui
