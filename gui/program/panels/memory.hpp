// The picture of the calls and the heap. It shrinks to fit as it grows, and the user can pan and zoom it.
#pragma once

#include "debugger/diagrams/memory/memory_picture.hpp"
#include "gui/program/panels/diagram_panel.hpp"

namespace rcma::gui {

class MemoryPanel : public DiagramPanel {
public:
    // At the level of the source it is the panel Calls, and at the machine's the panel Memory.
    MemoryPanel(Shell& shell, OpenProgram& program, Level level);

    void on_new_program() override;
    void on_move() override;
    bool zoom(Point at, float factor) override;

    const MemorySketch& sketch() const { return sketch_; }

private:
    void draw_run(const PanelArea& area) override;
    void paint(const Canvas& canvas, const Diagram& picture) const override;
    bool has_rows() const override { return false; }
    void on_fold() override { is_outdated_ = true; }

    void update_picture();
    void fit(Rect room);
    void draw_heading(Rect heading);
    void pan();

    Level level_;
    MemorySketch sketch_;
    MemoryDiagram picture_;
    bool is_outdated_ = true;
    bool is_of_this_program_ = false;
    double glide_start_ = -1;  // It is negative if no box has moved.

    Rect room_;
    float zoom_ = 1;
    bool is_zoomed_by_hand_ = false;
    std::optional<Point> held_at_;  // The user drags the picture, and the mouse was last here.
};

}  // namespace rcma::gui
