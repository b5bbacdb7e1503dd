// A window onto a picture that may be larger than its room. The user can zoom it, drag it, and point at it.
#pragma once

#include "gui/shell/widgets.hpp"

namespace rcma::gui {

// What the three buttons of a zoomable picture have been asked for.
struct ZoomRequest {
    std::optional<float> factor;
    bool wants_fit = false;
};

// The buttons begin at `left`, in the heading.
ZoomRequest zoom_buttons(const Canvas& canvas, Rect heading, float left);

class PictureView {
public:
    // A picture shrinks by itself only as far as it can be read.
    static constexpr float least_readable_zoom = 0.8F;

    struct Pointing {
        const Hotspot* hotspot = nullptr;  // The mouse is on this one.
        bool was_clicked = false;          // The button has gone down and up again without dragging.
    };

    // How a picture takes its room, until the user zooms it.
    struct Fitting {
        Align align = Align::left;  // This counts if the picture is narrower than the room.
        bool is_in_middle = false;  // If it is lower than the room, it does not stand at the top.
        // To be seen whole, it may shrink and grow so far.
        float least_zoom = least_readable_zoom;
        float most_zoom = 1;
    };

    explicit PictureView(Align align) : fitting_{.align = align} {}
    void set_fitting(const Fitting& fitting) { fitting_ = fitting; }

    // So much of the picture's left and top does not scroll, as a table's headings.
    Pointing draw(const Canvas& canvas, Rect room, const Picture& picture, Point headings = {});
    // Draws the buttons for zooming at the right end of the heading, and gives the room that is left.
    Rect draw_buttons(const Canvas& canvas, Rect heading, const Picture& picture);

    // The point under the mouse stays where it is.
    void zoom(Point at, float factor);
    // The next frame scrolls to the picture's focus.
    void show_focus() { should_show_focus_ = true; }

private:
    void fit(const Picture& picture);
    void reveal(Rect focus, Point fixed);
    const Hotspot* draw_pane(const Canvas& canvas, Rect pane, Point corner, const Picture& picture) const;
    bool drag(const Canvas& canvas);

    Fitting fitting_;
    Scroll scroll_;
    Rect room_;
    float zoom_ = 1;
    bool is_zoomed_by_hand_ = false;
    bool should_show_focus_ = true;
    std::optional<Point> held_at_;
    bool has_dragged_ = false;
};

}  // namespace rcma::gui
