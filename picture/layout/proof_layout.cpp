#include "picture/layout/proof_layout.hpp"

#include "picture/layout/contour.hpp"
#include "text/assertion.hpp"

namespace rcma {

// This works as lay_out_tree() does, but upside down, and a step is as wide as its bar with the rule's name.
ProofLayout lay_out_proof(std::span<const ProofBox> steps, float row_height, float gap) {
    if (steps.empty()) return {};
    std::vector<std::vector<std::size_t>> premises(steps.size());
    std::vector<float> depths(steps.size());
    for (std::size_t step = 1; step < steps.size(); ++step) {
        RCMA_ASSERT(steps[step].parent < step, "a step comes before its premises");
        premises[steps[step].parent].push_back(step);
        depths[step] = depths[steps[step].parent] + 1;
    }

    std::vector<Contour> contours(steps.size());
    std::vector<LevelExtent> conclusions(steps.size());
    std::vector<LevelExtent> bars(steps.size());
    std::vector<float> origins(steps.size());
    for (std::size_t step = steps.size(); step-- > 0;) {
        LevelExtent above;
        for (const std::size_t premise : premises[step]) {
            origins[premise] = contours[step].append(contours[premise], gap);
            contours[premise] = {};
            if (premise == premises[step].front()) above.left = origins[premise] + conclusions[premise].left;
            above.right = origins[premise] + conclusions[premise].right;
        }
        const float half = steps[step].conclusion_width / 2;
        conclusions[step] = {above.middle() - half, above.middle() + half};
        bars[step] = above.right - above.left > 2 * half ? above : conclusions[step];
        contours[step].add_root({bars[step].left, bars[step].right + steps[step].rule_width});
    }

    const LevelExtent whole = contours.front().whole();
    const float deepest = *std::max_element(depths.begin(), depths.end());
    ProofLayout layout{.size = {whole.right - whole.left, (deepest + 1) * row_height}};
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const float x = origins[step] += step == 0 ? -whole.left : origins[steps[step].parent];
        const Rect conclusion{x + conclusions[step].left, (deepest - depths[step]) * row_height,
                              steps[step].conclusion_width, row_height};
        layout.steps.push_back({conclusion, x + bars[step].left, x + bars[step].right});
    }
    return layout;
}

}  // namespace rcma
