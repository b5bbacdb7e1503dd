// A word's tree with the values of its attributes, and the arrows along which they have come.
#pragma once

#include "lab/attributes/evaluation.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

struct ValueTreeView {
    std::size_t steps = 0;  // So many steps of the evaluation are done.
    // These two are for instances, and for the arrows from an argument to what needs it.
    std::map<InstanceIndex, Mark> marks;
    std::map<std::pair<InstanceIndex, InstanceIndex>, Mark> arrow_marks;
    std::size_t focus = 0;  // Of a large tree, the part around this node is shown.
    bool is_whole = false;
};

Meaning instance_meaning(const AttributedTree& tree, InstanceIndex instance);

// Gives the figure "tree". Its note says which tree it is, if the word has several.
Figure value_tree_figure(const AttributeEvaluation& evaluation, const ValueTreeView& view);

}  // namespace rcma::lab
