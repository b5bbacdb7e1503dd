// Where the panels of a program go, in each view and at each size of the window. Room goes to the panels that
// have something to show. Those only ever ask for more, so that the layout does not change at every step.
#pragma once

#include "debugger/diagrams/memory/memory_picture.hpp"
#include "gui/shell/layout.hpp"

namespace rcma::gui {

struct ProgramLayout {
    Panel* source = nullptr;
    Panel* console = nullptr;
    Panel* timeline = nullptr;  // Presentation mode has none.
    Panel* files = nullptr;     // A program that opens none has none.

    // These are the panels of the Program view.
    Panel* calls = nullptr;
    Panel* watch = nullptr;

    // These are the panels of the Machine view.
    Panel* code = nullptr;
    Panel* registers = nullptr;
    Panel* stack = nullptr;
    Panel* instruction = nullptr;
    Panel* derivation = nullptr;  // Assembly and presentation mode have none.
    Panel* memory = nullptr;      // A program without globals and pointers has none.

    MemoryUse memory_use = MemoryUse::none;
    Point source_size;  // The Source panel would show all of the text at this size.
};

void lay_out_program_view(const ProgramLayout& panels, LayoutBuilder& layout, Rect area);
void lay_out_machine_view(const ProgramLayout& panels, LayoutBuilder& layout, Rect area);

// The rest serves those two.

// Below this width, no three panels stand side by side.
constexpr float narrow_width = 760;

// Gives the panels without those that this program does not have.
inline std::vector<Panel*> tabs(std::vector<Panel*> panels) {
    std::erase(panels, nullptr);
    return panels;
}

// Gives the height that the panel asks for, within those bounds. The lower one wins.
inline float height_for(const Panel& panel, float least, float most) {
    return std::max(std::min(panel.wanted_height() + panel_margins, most), least);
}

// The timeline lies along the bottom, and in a very low window it has to go.
inline void place_timeline(const ProgramLayout& panels, LayoutBuilder& layout, Rect& area, float share,
                           std::optional<SplitterId> splitter = std::nullopt) {
    constexpr float least = 46;
    if (panels.timeline == nullptr || area.height < 280) return;
    const float height =
        std::max(std::min(panels.timeline->wanted_height() + bare_panel_margins, area.height * share), least);
    layout.place(layout.cut_bottom(area, height, splitter), {panels.timeline});
}

}  // namespace rcma::gui
