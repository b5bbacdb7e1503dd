#include "lab/derivation/parse_forest.hpp"

#include <algorithm>
#include <utility>

namespace rcma::lab {
namespace {

using ForestIndex = ParseForest::Index;

// Even the empty word can have a tree that is exponentially larger than its grammar.
constexpr std::size_t max_tree_nodes = 500'000;

// trees(node) = Σ trees(left) · trees(right), over its ways. A depth-first search finds the children's
// numbers first. If it meets a node on its own path, a nonterminal derives itself, and can do so any number
// of times.
class TreeCounter {
public:
    explicit TreeCounter(const ParseForest& forest)
        : forest_(forest), counts_(forest.node_count()), is_on_path_(forest.node_count()) {}

    TreeCount count(ForestIndex root) {
        enter(root);
        while (!path_.empty()) {
            Visit& visit = path_.back();
            if (visit.way == ParseForest::none) {
                counts_[visit.node] = std::clamp<std::uint64_t>(visit.sum, 1, max_counted_trees);
                is_on_path_[visit.node] = false;
                path_.pop_back();
                continue;
            }
            const ParseForest::Way& way = forest_.way(visit.way);
            const ForestIndex child = trees_of(way.left) == 0 ? way.left : way.right;
            if (trees_of(child) > 0) {
                visit.sum += trees_of(way.left) * trees_of(way.right);
                visit.way = way.next;
            } else if (is_on_path_[child]) {
                return {max_counted_trees, true};
            } else {
                enter(child);
            }
        }
        return {counts_[root]};
    }

private:
    struct Visit {
        ForestIndex node = 0;
        ForestIndex way = 0;
        std::uint64_t sum = 0;
    };

    // Gives 0 for a node that has not been counted yet.
    std::uint64_t trees_of(ForestIndex node) const { return node == ParseForest::none ? 1 : counts_[node]; }

    void enter(ForestIndex node) {
        is_on_path_[node] = true;
        path_.push_back({node, forest_.node(node).first_way});
    }

    const ParseForest& forest_;
    std::vector<std::uint32_t> counts_;
    std::vector<bool> is_on_path_;
    std::vector<Visit> path_;
};

}  // namespace

ParseForest::Index ParseForest::add_node(Item item) {
    nodes_.push_back({item});
    return static_cast<Index>(nodes_.size() - 1);
}

void ParseForest::add_way(Index node, Index left, Index right) {
    const auto added = static_cast<Index>(ways_.size());
    ways_.push_back({left, right});
    Index& first = nodes_[node].first_way;
    if (first == none) {
        first = added;
    } else {
        ways_[added].next = std::exchange(ways_[first].next, added);
    }
}

TreeCount count_trees(const ParseForest& forest, ParseForest::Index root) {
    return TreeCounter(forest).count(root);
}

Result<ParseTree, Refusal> tree_of(const Grammar& grammar, const ParseForest& forest, ParseForest::Index root,
                                   WhichTree which) {
    bool may_turn_off = which == WhichTree::second;
    const auto way_of = [&](ForestIndex node) -> const ParseForest::Way& {
        const ParseForest::Way& first = forest.way(forest.node(node).first_way);
        if (first.next == ParseForest::none || !std::exchange(may_turn_off, false)) return first;
        return forest.way(first.next);
    };

    ParseTree tree{.nodes = {{.symbol = grammar.start()}}, .roots = {0}};
    std::vector<std::pair<std::size_t, ForestIndex>> waiting{{0, root}};
    std::size_t position = 0;
    while (!waiting.empty()) {
        const auto [parent, node] = waiting.back();
        waiting.pop_back();
        if (node == ParseForest::none) {
            tree.nodes[parent].position = position++;
            continue;
        }
        ForestIndex item = way_of(node).left;
        const RuleIndex rule = forest.node(item).item.rule;
        tree.nodes[parent].rule = rule;
        for (const Symbol symbol : grammar.rule(rule).right) {
            tree.nodes[parent].children.push_back(tree.nodes.size());
            tree.nodes.push_back({.symbol = symbol});
        }
        if (tree.nodes.size() > max_tree_nodes)
            return past_limit("the derivation tree", max_tree_nodes, "nodes");
        // The items lead back through the rule, so the leftmost child comes to lie on top.
        for (std::size_t dot = grammar.rule(rule).right.size(); dot > 0; --dot) {
            const ParseForest::Way& way = way_of(item);
            waiting.emplace_back(tree.nodes[parent].children[dot - 1], way.right);
            item = way.left;
        }
    }
    return tree;
}

}  // namespace rcma::lab
