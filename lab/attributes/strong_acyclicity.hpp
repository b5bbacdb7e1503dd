// The test for strong acyclicity. R*(X) has every dependency between two attributes of X that some tree below
// X may have. If no rule has a cycle with those, no tree has one.
#pragma once

#include <limits>

#include "lab/attributes/dependencies.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// This is (a, b), where b depends on a. Both are places among the attributes of one symbol.
using AttributePair = std::pair<int, int>;

struct StrongAcyclicity {
    // One step of the fixpoint: it applies ⟦p⟧♯ to the relations so far.
    struct Visit {
        RuleIndex rule = 0;
        std::vector<AttributePair> added;
        std::optional<Symbol> grown;  // The rule is visited again, because the relation of this has grown.
    };

    struct Cycle {
        RuleIndex rule = 0;
        LocalDependencies edges;
        bool is_local = false;  // D(p) has it by itself.
    };

    static constexpr std::size_t all_visits = std::numeric_limits<std::size_t>::max();

    std::vector<Visit> visits;
    // Each symbol has its R*(X), and each pair the place of the visit that has added it.
    std::vector<std::map<AttributePair, std::size_t>> relations;
    std::vector<Cycle> cycles;  // Each rule that has any has one here.

    bool holds() const { return cycles.empty(); }
    // Gives R(X₁)[1] ∪ … ∪ R(Xₖ)[k], as it is after so many visits.
    LocalDependencies below(const AttributeSystem& system, RuleIndex rule, std::size_t visit_count) const;
    // The same together with D(p).
    LocalDependencies edges(const AttributeSystem& system, RuleIndex rule, std::size_t visit_count) const;
    // Gives the path from a[0] to b[0] by which the visit has added (a, b).
    LocalDependencies path_of(const AttributeSystem& system, std::size_t visit, AttributePair pair) const;
};

Result<StrongAcyclicity, Refusal> test_strong_acyclicity(const AttributeSystem& system);

}  // namespace rcma::lab
