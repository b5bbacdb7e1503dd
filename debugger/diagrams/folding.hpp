// What a picture leaves out of a long array or a deep recursion. The rest is folded into "…".
#pragma once

#include "debugger/observed/run_view.hpp"

namespace rcma {

// Gives the numbers of the parts to show, out of `count`, in ascending order. Together with the folds between
// them they fill `slots` places, so an array keeps its size whatever it shows. It takes the first and the
// last, then the `wanted` ones and their neighbours, and then more from the start.
std::vector<Cell> shown_of(Cell count, Cell slots, std::span<const Cell> wanted = {});

// Which of the `count` cells from `address` on the last instruction touched.
std::optional<Cell> touched_offset(const RunView& run, Cell address, Cell count);

// Gives the depths of the calls to show, in ascending order from 0: the outermost, the selected, the
// innermost.
std::vector<int> shown_depths(int innermost, int selected_depth);

}  // namespace rcma
