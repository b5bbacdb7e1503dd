// A panel that shows a picture which debugger/ has laid out. The user can point at its registers, cells and
// frames, and open its folds.
#pragma once

#include "debugger/diagrams/diagrams.hpp"
#include "gui/program/panels/panels.hpp"

namespace rcma::gui {

class DiagramPanel : public RunPanel {
public:
    using RunPanel::RunPanel;

    void on_new_program() override;

protected:
    // A picture that is lower than the area touches that edge of it.
    enum class Edge { top, bottom };

    void show(Rect area, const Diagram& picture, Edge edge = Edge::top, float zoom = 1);
    // Draws the elements by draw_element(). The canvas has the picture's own coordinates.
    virtual void paint(const Canvas& canvas, const Diagram& picture) const;
    // A text that the top or the bottom of the view would cut is left out, and in a picture of rows its box
    // too.
    virtual bool has_rows() const { return true; }
    void draw_element(const Canvas& canvas, const Element& element) const;

    const OpenedArrays& opened_arrays() const { return opened_; }
    // The user has opened or folded an array.
    virtual void on_fold() {}
    Scroll& scroll() { return scroll_; }

private:
    void take_mouse(const Canvas& canvas, const Diagram& picture);
    void draw_menu_items() const;

    Scroll scroll_;
    Rect visible_;  // This part of the picture is in view.
    OpenedArrays opened_;
    Subject menu_subject_;
};

}  // namespace rcma::gui
