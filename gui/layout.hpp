// Where each panel goes. A small window or a large scale makes panels share a place, as tabs.
#pragma once

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/editing/records.hpp"

namespace rcma::gui {

enum class Panel { source, code, registers, stack, derivation, memory, console, instruction, timeline };
constexpr std::size_t panel_count = 9;

constexpr float toolbar_height = 44;

struct Slot {
    Rect area;
    std::vector<Panel> panels;
};

// The gap between two slots, which the user may drag.
struct Splitter {
    Rect area;
    std::size_t split = 0;  // In Settings::splits.
    float extent = 0;       // That the split is a part of.
};

struct Layout {
    std::vector<Slot> slots;
    std::vector<Splitter> splitters;
};

struct LayoutNeeds {
    bool is_presenting = false;
    bool is_assembly = false;
    MemoryUse memory = MemoryUse::none;
    float memory_height = 0;
    std::optional<Panel> enlarged;
};

Layout lay_out(Rect area, const LayoutNeeds& needs, const Settings& settings);

}  // namespace rcma::gui
