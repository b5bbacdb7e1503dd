// The local dependency graph D(p) of a rule, and paths in graphs over a rule's attributes.
#pragma once

#include "lab/attributes/system.hpp"
#include "lab/grammar/strong_components.hpp"

namespace rcma::lab {

// As on the slides, it points in the direction in which the information flows.
struct LocalDependency {
    AttributeOccurrence from;
    AttributeOccurrence to;

    bool operator==(const LocalDependency&) const = default;
    bool operator<(const LocalDependency& other) const {
        return to == other.to ? from < other.from : to < other.to;
    }
};

using LocalDependencies = std::vector<LocalDependency>;

// A dependency, with the rule that has it.
struct RuleDependency {
    RuleIndex rule = 0;
    LocalDependency dependency;

    bool operator==(const RuleDependency&) const = default;
};

// They are in the order of the equations.
LocalDependencies local_dependencies(const AttributeSystem& system, RuleIndex rule);

class OccurrenceGraph {
public:
    explicit OccurrenceGraph(const LocalDependencies& edges);

    // Gives the ends of all paths of one edge or more.
    std::vector<AttributeOccurrence> reached_from(AttributeOccurrence start) const;
    // Gives the edges of a shortest such path, or none.
    LocalDependencies path(AttributeOccurrence start, AttributeOccurrence end) const;
    // Gives the edges of some cycle, or none.
    LocalDependencies cycle() const;

private:
    static constexpr int unreached = -1;

    std::optional<int> node_of(AttributeOccurrence occurrence) const;
    std::vector<int> predecessors_from(int start) const;

    std::vector<AttributeOccurrence> nodes_;  // They are in rising order.
    Successors successors_;
};

}  // namespace rcma::lab
