// Which parts of a long array or a long stretch of the stack a picture shows. The rest are folded into "…".
#pragma once

#include <algorithm>

#include "debugger/observed/run_view.hpp"

namespace rcma {

// Gives the numbers of the parts to show, out of `count`, in ascending order. Up to `limit` parts are all
// shown. Of more, it takes the first few, the last two, and those around `wanted` unless that is -1.
inline std::vector<Cell> shown_of(Cell count, Cell limit, Cell wanted = -1) {
    std::vector<Cell> shown;
    const auto show = [&](Cell begin, Cell end) {
        const Cell next = shown.empty() ? 0 : shown.back() + 1;
        // A fold that hides one row would save nothing.
        for (Cell number = begin <= next + 1 ? next : begin; number < std::min(end, count); ++number)
            shown.push_back(number);
    };
    show(0, count <= limit ? count : limit / 2);
    if (wanted >= 0) show(wanted - 1, wanted + 2);
    show(count - 2, count);
    return shown;
}

// Which of the `count` cells from `address` on the last instruction touched, or -1. That one is never folded.
inline Cell touched_offset(const RunView& run, Cell address, Cell count) {
    const Footprint last = run.last_footprint();
    for (const Extent& touched : {last.cells_written, last.cells_read}) {
        if (touched.count > 0 && Extent{address, count}.contains(touched.first))
            return touched.first - address;
    }
    return -1;
}

}  // namespace rcma
