#include "gui/shell/layout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rcma::gui {

Rect LayoutBuilder::cut_left(Rect& area, float width, std::optional<SplitterId> splitter) {
    const Rect part{area.x, area.y, splitter ? dragged_size(width, area.width, *splitter) : width,
                    area.height};
    if (splitter)
        splitters_.push_back({{part.right(), area.y, panel_gap, area.height}, *splitter, area.width});
    area = {part.right() + panel_gap, area.y, area.width - part.width - panel_gap, area.height};
    return part;
}

Rect LayoutBuilder::cut_top(Rect& area, float height, std::optional<SplitterId> splitter) {
    const Rect part{area.x, area.y, area.width,
                    splitter ? dragged_size(height, area.height, *splitter) : height};
    if (splitter)
        splitters_.push_back({{area.x, part.bottom(), area.width, panel_gap}, *splitter, area.height});
    area = {area.x, part.bottom() + panel_gap, area.width, area.height - part.height - panel_gap};
    return part;
}

Rect LayoutBuilder::cut_bottom(Rect& area, float height, std::optional<SplitterId> splitter) {
    const Rect above = cut_top(area, std::max(area.height - panel_gap - height, 0.0F), splitter);
    return std::exchange(area, above);
}

Rect LayoutBuilder::cut_top_reversed(Rect& area, float height, SplitterId splitter) {
    const float extent = -area.height;
    const Rect part = cut_top(area, dragged_size(height, extent, splitter));
    splitters_.push_back({{part.x, part.bottom(), part.width, panel_gap}, splitter, extent});
    return part;
}

// However far a splitter is dragged, the panels on both sides keep some room, or what they had by default.
float LayoutBuilder::dragged_size(float size, float extent, SplitterId splitter) const {
    const float largest = std::max(std::abs(extent) - panel_gap - min_panel_size, size);
    const float smallest = std::min(min_panel_size, size);
    return std::max(std::min(size + settings_.split(splitter) * extent, largest), smallest);
}

void LayoutBuilder::place(Rect area, std::vector<Panel*> panels) {
    RCMA_ASSERT(!panels.empty(), "a slot has a panel to show");
    slots_.push_back({area, std::move(panels)});
}

}  // namespace rcma::gui
