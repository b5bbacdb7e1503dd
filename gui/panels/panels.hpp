// The panels. Each draws into the area that it is given, and keeps only what concerns its own view.
#pragma once

#include "gui/ui.hpp"

namespace rcma::gui {

// The room in a panel's heading is for a note or a small button of its own.
struct PanelArea {
    Rect content;
    Rect heading;
};

class PanelView {
public:
    virtual ~PanelView() = default;
    // Only the source and the console are drawn while there is no run.
    virtual void draw(Ui& ui, const PanelArea& area) = 0;
};

std::unique_ptr<PanelView> source_panel();
std::unique_ptr<PanelView> code_panel();
std::unique_ptr<PanelView> registers_panel();
std::unique_ptr<PanelView> stack_panel();
std::unique_ptr<PanelView> derivation_panel();
std::unique_ptr<PanelView> memory_panel();
std::unique_ptr<PanelView> console_panel();
std::unique_ptr<PanelView> instruction_panel();
std::unique_ptr<PanelView> timeline_panel();

void draw_toolbar(Ui& ui, Rect area);

// The items of the menu that a right click opens on a line or an instruction.
void breakpoint_menu(Ui& ui, const Breakpoint& place);

// True the first time that it is asked after the counter has changed.
class Change {
public:
    bool since(std::uint64_t counter) { return std::exchange(seen_, counter) != counter; }

private:
    std::uint64_t seen_ = no_limit;
};

}  // namespace rcma::gui
