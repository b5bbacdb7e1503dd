// A panel that shows a picture which debugger/ has laid out. The user can point at its registers, cells and
// frames.
#pragma once

#include "debugger/diagrams/diagrams.hpp"
#include "gui/program/panels/panels.hpp"

namespace rcma::gui {

class DiagramPanel : public RunPanel {
public:
    using RunPanel::RunPanel;

protected:
    // A picture that is lower than the area touches that edge of it.
    enum class Edge { top, bottom };

    void show(Rect area, const Diagram& picture, Edge edge = Edge::top);
    // Draws the elements, in the picture's own coordinates.
    virtual void paint(const Diagram& picture) const;

private:
    void take_mouse(const Diagram& picture);
    void draw_menu_items() const;

    Scroll scroll_;
    Place menu_place_;
};

void draw_element(const Canvas& canvas, const Element& element);

}  // namespace rcma::gui
