// A derivation tree, or the pieces of one that a parser has when it fails.
#pragma once

#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

struct ParseTree {
    struct Node {
        Symbol symbol = 0;
        std::optional<RuleIndex> rule;  // A terminal has none, nor has a nonterminal that was never expanded.
        std::vector<std::size_t> children;    // A rule for ε has none.
        std::optional<std::size_t> position;  // This is a terminal's place in the word, if it was matched.
        std::size_t step = 0;                 // A parser has made the node in this step.
        // A top-down parser applies the rule in this later step. Only then does the ε of an empty rule show.
        std::size_t expansion_step = 0;
    };

    std::vector<Node> nodes;
    std::vector<std::size_t> roots;  // A whole tree has one, which is the start symbol and not S'.
};

enum class DerivationOrder { leftmost, rightmost };

std::string_view derivation_order_name(DerivationOrder order);

// Gives each node before its children, and those from the left or from the right.
std::vector<std::size_t> preorder(const ParseTree& tree, DerivationOrder order);

// Gives the rules in the order in which that derivation applies them.
std::vector<RuleIndex> derivation_of(const ParseTree& tree, DerivationOrder order);

}  // namespace rcma::lab
