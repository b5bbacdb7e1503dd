#include "picture/layout/contour.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma {

float Contour::append(const Contour& other, float gap) {
    const std::size_t shared = std::min(levels_.size(), other.levels_.size());
    float shift = 0;
    for (std::size_t level = 0; level < shared; ++level) {
        const float needed = levels_[level].right + gap - other.levels_[level].left;
        shift = level == 0 ? needed : std::max(shift, needed);
    }
    for (std::size_t level = 0; level < other.levels_.size(); ++level) {
        const LevelExtent moved{other.levels_[level].left + shift, other.levels_[level].right + shift};
        if (level < shared) {
            levels_[level].right = moved.right;
        } else {
            levels_.push_back(moved);
        }
    }
    return shift;
}

LevelExtent Contour::whole() const {
    RCMA_ASSERT(!levels_.empty(), "a subtree has a root");
    LevelExtent all = levels_.front();
    for (const LevelExtent& level : levels_)
        all = {std::min(all.left, level.left), std::max(all.right, level.right)};
    return all;
}

}  // namespace rcma
