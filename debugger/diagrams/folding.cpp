#include "debugger/diagrams/folding.hpp"

#include <numeric>
#include <set>

namespace rcma {

std::vector<Cell> shown_of(Cell count, Cell slots, std::span<const Cell> wanted) {
    if (count <= slots) {
        std::vector<Cell> all(static_cast<std::size_t>(std::max<Cell>(count, 0)));
        std::iota(all.begin(), all.end(), 0);
        return all;
    }
    std::set<Cell> shown{0, count - 1};
    Cell taken = 3;
    const auto show = [&](Cell number) {
        if (number < 0 || number >= count || shown.contains(number)) return;
        // A part in the middle of a fold splits it in two, and the last part of a fold takes its place.
        const Cell cost = 2 - (shown.contains(number - 1) ? 1 : 0) - (shown.contains(number + 1) ? 1 : 0);
        if (taken + cost > slots) return;
        taken += cost;
        shown.insert(number);
    };
    for (const Cell number : wanted) show(number);
    for (const Cell number : wanted) {
        if (number < 0 || number >= count) continue;
        show(number + 1);
        show(number - 1);
    }
    for (Cell number = 1; number < count && taken < slots; ++number) show(number);
    // A fold that hides one part would save nothing.
    for (const Cell number : std::vector(shown.begin(), shown.end())) {
        if (shown.contains(number + 2)) show(number + 1);
    }
    return {shown.begin(), shown.end()};
}

std::optional<Cell> touched_offset(const RunView& run, Cell address, Cell count) {
    const Footprint last = run.last_footprint();
    for (const Extent& touched : {last.cells_written, last.cells_read}) {
        if (touched.count > 0 && Extent{address, count}.contains(touched.first))
            return touched.first - address;
    }
    return std::nullopt;
}

std::vector<int> shown_depths(int innermost, int selected_depth) {
    constexpr int innermost_calls = 6;
    constexpr int outermost_calls = 2;
    std::vector<int> depths;
    for (int depth = 0; depth <= innermost; ++depth) {
        int next = innermost - innermost_calls + 1;
        if (selected_depth >= depth) next = std::min(next, selected_depth);
        if (depth > outermost_calls && next > depth + 1) depth = next;
        depths.push_back(depth);
    }
    return depths;
}

}  // namespace rcma
