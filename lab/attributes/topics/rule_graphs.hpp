// The dependency graphs of the rules, as the slides draw them: each is a tree of one level, with arrows
// between its attributes.
#pragma once

#include <functional>

#include "lab/attributes/dependencies.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

struct RuleArrow {
    LocalDependency dependency;
    Mark mark = Mark::none;
    Subject origin;  // An arrow that comes from R(X) has its pair here.
};

using RuleArrows = std::vector<RuleArrow>;

// Gives the arrows of D(p), all with that mark.
RuleArrows local_arrows(const AttributeSystem& system, RuleIndex rule, Mark mark = Mark::none);
// Gives the mark to those arrows that are among the edges.
void mark_arrows(RuleArrows& arrows, const LocalDependencies& edges, Mark mark);

// Gives the figure "graphs". The rule `current` is marked, and of many rules those around it are shown.
Figure rule_graphs_figure(const AttributeSystem& system,
                          const std::function<RuleArrows(RuleIndex)>& arrows_of,
                          std::optional<RuleIndex> current, const Viewpoint& viewpoint);
// The same with each D(p), and nothing marked.
Figure plain_rule_graphs(const AttributeSystem& system);

}  // namespace rcma::lab
