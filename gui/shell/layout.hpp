// Where each panel goes. A document cuts the window's area into places, and puts panels into them.
#pragma once

#include "editor/records.hpp"
#include "gui/shell/panel.hpp"

namespace rcma::gui {

constexpr float panel_gap = 7;
constexpr float min_panel_size = 70;
// A panel needs this much above and below its content together, with a heading and without.
constexpr float panel_margins = 36;
constexpr float bare_panel_margins = 11;
constexpr float panel_side_margins = 20;

// Several panels share a slot as tabs.
struct Slot {
    Rect area;
    std::vector<Panel*> panels;
};

// A gap between two slots that the user may drag.
struct Splitter {
    Rect area;
    SplitterId id;
    // This is the width or the height of the room that it divides, and is negative if it counts in reverse.
    float extent = 0;
};

class LayoutBuilder {
public:
    explicit LayoutBuilder(const Settings& settings) : settings_(settings) {}

    // These cut that much from one side of `area`, and leave in it what lies beyond the gap.
    // With a splitter, the size is only the default, from which the user may have dragged it away.
    Rect cut_left(Rect& area, float width, std::optional<SplitterId> splitter = std::nullopt);
    Rect cut_top(Rect& area, float height, std::optional<SplitterId> splitter = std::nullopt);
    Rect cut_bottom(Rect& area, float height, std::optional<SplitterId> splitter = std::nullopt);

    // This is cut_top() for a panel that grows as the stored number of its splitter falls.
    Rect cut_top_reversed(Rect& area, float height, SplitterId splitter);

    void place(Rect area, std::vector<Panel*> panels);

    const std::vector<Slot>& slots() const { return slots_; }
    const std::vector<Splitter>& splitters() const { return splitters_; }

private:
    float dragged_size(float size, float extent, SplitterId splitter) const;

    const Settings& settings_;
    std::vector<Slot> slots_;
    std::vector<Splitter> splitters_;
};

}  // namespace rcma::gui
