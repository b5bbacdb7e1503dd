#include "lab/output/poster.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

constexpr float poster_gap = 24;

struct Arrangement {
    std::vector<Point> corners;
    Point size;
};

// Bit i of `breaks` says that piece i + 1 starts a new row, or a new column.
Arrangement arranged(const std::vector<Point>& sizes, unsigned breaks, bool in_rows) {
    Arrangement result;
    Point at;
    for (std::size_t piece = 0; piece < sizes.size(); ++piece) {
        if (piece > 0 && (breaks >> (piece - 1) & 1U) != 0)
            at = in_rows ? Point{0, result.size.y + poster_gap} : Point{result.size.x + poster_gap, 0};
        result.corners.push_back(at);
        const Point end = at + sizes[piece];
        result.size = {std::max(result.size.x, end.x), std::max(result.size.y, end.y)};
        at = in_rows ? Point{end.x + poster_gap, at.y} : Point{at.x, end.y + poster_gap};
    }
    return result;
}

}  // namespace

Picture with_heading(const std::string& heading, Picture picture) {
    constexpr float height = 20;
    const Text text{{4, height / 2},
                    fitted(heading, std::max(picture.width, 240.0F), Lettering::small),
                    Ink::faint,
                    Lettering::small};
    Picture whole{.width = text.area().right()};
    whole.add(text);
    whole.place(std::move(picture), {0, height});
    return whole;
}

// A construction has only a few figures, so all ways can be tried.
std::vector<Point> arrange(const std::vector<Point>& sizes, Point screen) {
    Arrangement best;
    float best_scale = 0;
    for (unsigned breaks = 0; 2 * breaks < 1U << sizes.size(); ++breaks) {
        for (const bool in_rows : {true, false}) {
            Arrangement next = arranged(sizes, breaks, in_rows);
            const float scale = std::min(screen.x / next.size.x, screen.y / next.size.y);
            if (scale <= best_scale) continue;
            best = std::move(next);
            best_scale = scale;
        }
    }
    return best.corners;
}

}  // namespace rcma::lab
