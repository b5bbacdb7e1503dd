#include "lab/grammar/parse_tree.hpp"

namespace rcma::lab {

std::string_view derivation_order_name(DerivationOrder order) {
    return order == DerivationOrder::leftmost ? "leftmost" : "rightmost";
}

std::vector<std::size_t> preorder(const ParseTree& tree, DerivationOrder order) {
    std::vector<std::size_t> waiting;
    const auto wait_for = [&](const std::vector<std::size_t>& nodes) {
        if (order == DerivationOrder::leftmost) {
            waiting.insert(waiting.end(), nodes.rbegin(), nodes.rend());
        } else {
            waiting.insert(waiting.end(), nodes.begin(), nodes.end());
        }
    };
    std::vector<std::size_t> visited;
    wait_for(tree.roots);
    while (!waiting.empty()) {
        visited.push_back(waiting.back());
        waiting.pop_back();
        wait_for(tree.nodes[visited.back()].children);
    }
    return visited;
}

// A leftmost derivation is a preorder traversal from left to right, and a rightmost one from right to left.
std::vector<RuleIndex> derivation_of(const ParseTree& tree, DerivationOrder order) {
    std::vector<RuleIndex> rules;
    for (const std::size_t node : preorder(tree, order)) {
        if (const std::optional<RuleIndex> rule = tree.nodes[node].rule) rules.push_back(*rule);
    }
    return rules;
}

}  // namespace rcma::lab
