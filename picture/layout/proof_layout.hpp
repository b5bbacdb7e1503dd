// Places the steps of a proof as logicians write them: the premises side by side above a bar, the conclusion
// below it, and the rule's name at its right end.
#pragma once

#include <span>
#include <vector>

#include "picture/geometry.hpp"

namespace rcma {

struct ProofBox {
    float conclusion_width = 0;
    float rule_width = 0;
    std::size_t parent = 0;  // This step has it as a premise. The last conclusion comes first, and has none.
};

struct ProofLayout {
    struct Step {
        Rect conclusion;
        float bar_left = 0;  // The bar lies along the top of the conclusion.
        float bar_right = 0;
    };

    Point size;
    std::vector<Step> steps;
};

// Every step comes before its premises. `gap` is the least room between two that stand side by side.
ProofLayout lay_out_proof(std::span<const ProofBox> steps, float row_height, float gap);

}  // namespace rcma
