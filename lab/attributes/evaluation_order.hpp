// The lecture's two ways to put the attributes of a tree into an order in which each comes after all that it
// needs: on demand, and in passes.
#pragma once

#include "lab/attributes/attributed_tree.hpp"
#include "lab/attributes/pass_plan.hpp"

namespace rcma::lab {

struct EvaluationOrder {
    struct Step {
        enum class Kind {
            wait,        // The instance is needed, but has to ask for `awaited` first.
            start_pass,  // The instance is the first of this pass.
            compute,
        };

        Kind kind = Kind::compute;
        InstanceIndex instance = 0;
        InstanceIndex awaited = 0;
        int pass = 0;  // On demand there is none.
    };

    std::vector<Step> steps;
    // If the steps get stuck, each of these is needed by the next, and the last by the first.
    std::vector<InstanceIndex> cycle;
    // On demand, an instance may have another that has asked for it.
    std::vector<std::optional<InstanceIndex>> askers;
};

// It demands the attributes of the root, and then in preorder those that have not been needed for them.
EvaluationOrder order_on_demand(const AttributedTree& tree);

// Each pass goes depth first from left to right. Where the plan has an obstacle, each pass evaluates whatever
// has its arguments by then.
EvaluationOrder order_in_passes(const AttributedTree& tree, const PassPlan& plan);

}  // namespace rcma::lab
