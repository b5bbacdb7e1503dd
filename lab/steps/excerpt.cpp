#include "lab/steps/excerpt.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/steps/wording.hpp"

namespace rcma::lab {

std::string Excerpt::note(std::string_view units) const {
    if (end - begin == total) return "";
    return fmt::format("{} {} to {} of {}", units, number_text(begin + 1), number_text(end),
                       number_text(total));
}

Excerpt rows_around(std::size_t focus, std::size_t total, const Viewpoint& viewpoint) {
    if (viewpoint.is_whole || total <= max_shown_rows) return {0, total, total};
    const std::size_t begin = std::min(focus / max_shown_rows * max_shown_rows, total - max_shown_rows);
    return {begin, begin + max_shown_rows, total};
}

Strip strip_around(Strip empty, std::size_t focus, std::size_t total,
                   const std::function<Phrase(std::size_t)>& cell) {
    Strip strip = std::move(empty);
    const std::size_t count = total <= max_strip_cells ? total : max_strip_cells - 2;
    const std::size_t begin = std::min(focus - std::min(focus, count / 2), total - count);
    if (begin > 0) strip.cells.push_back({.text = "…", .mark = Mark::faint});
    for (Strip::Pointer& pointer : strip.pointers)
        pointer.cell = std::clamp(pointer.cell, begin, begin + count) - begin + strip.cells.size();
    for (std::size_t number = begin; number < begin + count; ++number) strip.cells.push_back(cell(number));
    if (begin + count < total) strip.cells.push_back({"…"});
    return strip;
}

}  // namespace rcma::lab
