// The tree of an expression as a figure.
#pragma once

#include <functional>

#include "lab/regular/expression.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

Subject expression_node_subject(int node);
// Gives the expression below the node, short enough for a sentence.
std::string subexpression_text(const Expression& expression, int node);

// A view of an expression, which must outlive it. The functions may be empty.
struct ShownExpression {
    const Expression& expression;
    int current = no_node;  // Of a large tree, only the surroundings of this node are shown.
    std::function<Mark(int node)> node_mark;
    std::function<std::string(int node)> node_label;
    std::function<std::vector<Phrase>(int node)> notes_of_node;

    // Unless node_mark says otherwise, the current node is marked, and its children as the path.
    Mark usual_mark(int node) const;
    // The figure is called "tree", and is a Forest in the main place.
    Figure figure(const Viewpoint& viewpoint) const;
};

}  // namespace rcma::lab
