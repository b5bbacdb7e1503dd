// All derivation trees of one word at once, with the parts that they have in common stored once.
#pragma once

#include <cstdint>

#include "lab/grammar/parse_tree.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// A node says that a nonterminal, or the α of an item [A → α • β], derives some piece of the word. It has a
// list of the ways in which it does so. The first way uses only older nodes, so following those ends.
class ParseForest {
public:
    using Index = std::uint32_t;
    static constexpr Index none = UINT32_MAX;

    // A nonterminal's way has a complete item on the left. That of [A → α X • β] has [A → α • X β] on the
    // left, and X on the right unless that is a terminal. An item with its dot at the start has no way.
    struct Way {
        Index left = none;
        Index right = none;
        Index next = none;
    };

    struct Node {
        Item item;  // For a nonterminal, this is the first complete item that was found.
        Index first_way = none;
    };

    Index add_node(Item item);
    void add_way(Index node, Index left, Index right);

    const Node& node(Index index) const { return nodes_[index]; }
    const Way& way(Index index) const { return ways_[index]; }
    std::size_t node_count() const { return nodes_.size(); }

private:
    std::vector<Node> nodes_;
    std::vector<Way> ways_;
};

constexpr std::size_t max_counted_trees = 1'000'000;

struct TreeCount {
    std::size_t count = 1;  // It stops at max_counted_trees.
    bool is_infinite = false;
};

TreeCount count_trees(const ParseForest& forest, ParseForest::Index root);

// The second tree leaves the first at the highest place where there is a choice.
enum class WhichTree { first, second };

Result<ParseTree, Refusal> tree_of(const Grammar& grammar, const ParseForest& forest, ParseForest::Index root,
                                   WhichTree which);

}  // namespace rcma::lab
