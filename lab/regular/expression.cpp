#include "lab/regular/expression.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma::lab {
namespace {

Expression::Node shifted(Expression::Node node, int distance) {
    if (node.left != no_node) node.left += distance;
    if (node.right != no_node) node.right += distance;
    return node;
}

}  // namespace

int Expression::add(Node node) {
    RCMA_ASSERT(node.is_leaf() || std::max(node.left, node.right) == root(), "the nodes stand in post-order");
    const int leaves_before =
        nodes_.empty() ? 0 : places_.back().leaves_before + (nodes_.back().is_leaf() ? 1 : 0);
    places_.push_back({node.is_leaf() ? size() : leftmost_leaf(node.left), leaves_before});
    nodes_.push_back(std::move(node));
    return root();
}

int Expression::append(const Expression& tree) {
    const int distance = size();
    for (const Node& node : tree.nodes_) add(shifted(node, distance));
    return root();
}

Expression Expression::take_last() {
    const int begin = leftmost_leaf(root());
    Expression tree;
    for (int node = begin; node < size(); ++node) tree.add(shifted(nodes_[node], -begin));
    nodes_.resize(begin);
    places_.resize(begin);
    return tree;
}

std::vector<int> Expression::parents() const {
    std::vector<int> parents(nodes_.size(), no_node);
    for (int node = 0; node < size(); ++node) {
        for (const int child : {nodes_[node].left, nodes_[node].right}) {
            if (child != no_node) parents[child] = node;
        }
    }
    return parents;
}

std::vector<int> Expression::pre_order() const {
    std::vector<int> order;
    for (std::vector<int> waiting{root()}; !waiting.empty();) {
        const int node = waiting.back();
        waiting.pop_back();
        order.push_back(node);
        for (const int child : {nodes_[node].right, nodes_[node].left}) {
            if (child != no_node) waiting.push_back(child);
        }
    }
    return order;
}

std::vector<int> Expression::leaves() const {
    std::vector<int> leaves;
    for (int node = 0; node < size(); ++node) {
        if (nodes_[node].is_leaf()) leaves.push_back(node);
    }
    return leaves;
}

JointExpression joint_expression(const std::vector<Expression>& alternatives) {
    JointExpression joint;
    if (alternatives.empty()) joint.expression.add({.kind = Expression::Kind::nothing});
    for (const Expression& alternative : alternatives) {
        const int left = joint.expression.root();
        const int right = joint.expression.append(alternative);
        joint.roots.push_back(right);
        if (left != no_node) joint.expression.add({Expression::Kind::choice, left, right});
    }
    return joint;
}

}  // namespace rcma::lab
