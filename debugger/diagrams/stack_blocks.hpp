// What the stack picture shows, before it has any geometry: one block per activation, and for each
// cell what it is.
#pragma once

#include "debugger/diagrams/value_box.hpp"

namespace rcma {

struct StackRow {
    std::optional<ShownValue> value;  // Nothing for a row that stands for folded cells.
    std::string label;
    bool is_old_fp = false;
};

struct StackBlock {
    enum class Kind { frame, being_built, folded };

    Kind kind = Kind::frame;
    int depth = 0;
    std::string title;
    std::vector<StackRow> rows;  // Lowest address first.
};

// Outermost first.
std::vector<StackBlock> stack_blocks(const RunView& run, int selected_depth = -1);

// Of `count` things, the numbers of those to show: all, or the first, the last and those near `wanted`.
std::vector<Cell> shown_of(Cell count, Cell limit, Cell wanted = -1);

// Which of the `count` cells from `address` on the last instruction touched, or -1.
Cell touched_offset(const RunView& run, Cell address, Cell count);

}  // namespace rcma
