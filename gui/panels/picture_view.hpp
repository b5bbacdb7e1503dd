// Shows a picture that debugger/ has laid out, and lets the user point at its registers, cells and frames.
#pragma once

#include "gui/panels/panels.hpp"

namespace rcma::gui {

class PictureView {
public:
    // A picture that is lower than the area starts at its top, or with `stands` rests on its bottom.
    // `paint` draws the picture, in the picture's own coordinates.
    void draw(Ui& ui, Rect area, const Diagram& picture, bool stands = false,
              const std::function<void()>& paint = {});

private:
    void take_mouse(Ui& ui, const Diagram& picture);
    void draw_menu(Ui& ui) const;

    Scroll scroll_;
    Change moved_;
    Place menu_place_;
};

void draw_element(const Canvas& canvas, const Element& element);

}  // namespace rcma::gui
