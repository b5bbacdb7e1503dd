// A regular expression as a tree.
//
// The nodes stand in post-order, so a loop from the front visits children before their parents, and a loop
// from the back does the reverse. No algorithm has to recurse, however deep the tree is.
#pragma once

#include <vector>

#include "lab/regular/character_set.hpp"
#include "text/source.hpp"

namespace rcma::lab {

constexpr int no_node = -1;

class Expression {
public:
    enum class Kind {
        nothing,        // ∅
        empty_word,     // ε
        letters,        // a, or a class
        choice,         // r1 | r2
        concatenation,  // r1 · r2
        star,           // r1*
        plus,           // r1+
        option,         // r1?
    };

    struct Node {
        Kind kind = Kind::empty_word;
        int left = no_node;  // This is r1, also where there is no r2.
        int right = no_node;
        CharacterSet letters;
        bool is_alphabet = false;  // It was written Σ.
        Span span;

        bool is_leaf() const { return left == no_node; }
    };

    int size() const { return static_cast<int>(nodes_.size()); }
    int root() const { return size() - 1; }
    const Node& operator[](int node) const { return nodes_[node]; }
    Node& operator[](int node) { return nodes_[node]; }
    const std::vector<Node>& nodes() const { return nodes_; }

    // These two give the new root. The children of a node are the last trees that have no parent yet.
    int add(Node node);
    int append(const Expression& tree);
    // Takes the last tree away, and gives it.
    Expression take_last();

    // The root has no_node.
    std::vector<int> parents() const;
    std::vector<int> pre_order() const;
    // Gives the leaves from left to right. The place of each in this list is its number.
    std::vector<int> leaves() const;
    int leaf_number(int leaf) const { return places_[leaf].leaves_before; }
    // The tree of a node consists of the nodes from this one up to itself.
    int leftmost_leaf(int node) const { return places_[node].leftmost_leaf; }

private:
    struct Place {
        int leftmost_leaf = 0;
        int leaves_before = 0;
    };

    std::vector<Node> nodes_;
    std::vector<Place> places_;  // Each node has one.
};

// e1 | … | ek, with the node that each e_i has become.
struct JointExpression {
    Expression expression;
    std::vector<int> roots;
};

// With no alternatives it is ∅.
JointExpression joint_expression(const std::vector<Expression>& alternatives);

}  // namespace rcma::lab
