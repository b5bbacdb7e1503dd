// Parts the attributes into as few sets as can be, so that one depth-first traversal from left to right
// evaluates each set in any tree.
#pragma once

#include "lab/attributes/dependencies.hpp"

namespace rcma::lab {

struct PassPlan {
    // Attributes that depend on each other must share their pass.
    struct Group {
        std::vector<OwnedAttribute> members;
        int pass = 1;
        std::optional<RuleDependency> reason;  // Because of this, no earlier pass will do.
    };

    std::vector<Group> groups;  // They are in the order of their passes.
    // With this dependency an attribute would have to be a pass ahead of itself, or a rule has it on a cycle.
    // Then the groups are only those that were found before.
    std::optional<RuleDependency> obstacle;
    bool is_obstacle_on_cycle = false;

    int pass_count() const { return groups.empty() ? 0 : groups.back().pass; }
};

// A traversal comes to the dependency's target before it comes to its source.
bool runs_against_traversal(const AttributeSystem& system, const RuleDependency& edge);

PassPlan plan_passes(const AttributeSystem& system);

}  // namespace rcma::lab
