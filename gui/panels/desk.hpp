// Puts the panels into their places, with headings, tabs and splitters.
#pragma once

#include "gui/panels/panels.hpp"

namespace rcma::gui {

class Desk {
public:
    Desk();
    void draw(Ui& ui, Rect area);

private:
    void draw_slot(Ui& ui, const Slot& slot);

    std::array<std::unique_ptr<PanelView>, panel_count> views_;
    Change program_;
    MemoryUse memory_ = MemoryUse::none;
};

}  // namespace rcma::gui
