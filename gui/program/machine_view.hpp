// The view of a program that shows the machine. It has three layouts: the full one, one for presenting, and
// a compact one, in which panels share places as tabs because the window is small or the scale large.
#pragma once

#include "debugger/diagrams/diagrams.hpp"
#include "gui/shell/layout.hpp"

namespace rcma::gui {

struct MachineView {
    Panel* source = nullptr;
    Panel* code = nullptr;
    Panel* registers = nullptr;
    Panel* stack = nullptr;
    Panel* derivation = nullptr;  // Assembly has none.
    Panel* memory = nullptr;      // A program without globals and heap has none.
    Panel* console = nullptr;
    Panel* files = nullptr;  // A program that opens none has none.
    Panel* instruction = nullptr;
    Panel* timeline = nullptr;
    MemoryUse memory_use = MemoryUse::none;
    bool is_presenting = false;

    void lay_out(LayoutBuilder& layout, Rect area) const;

private:
    void lay_out_full(LayoutBuilder& layout, Rect area) const;
    void lay_out_source_column(LayoutBuilder& layout, Rect column) const;
    void lay_out_middle_column(LayoutBuilder& layout, Rect column) const;
    void lay_out_presentation(LayoutBuilder& layout, Rect area) const;
    void lay_out_compact(LayoutBuilder& layout, Rect area) const;
    float memory_height(float column_height) const;
};

}  // namespace rcma::gui
