// A block dominates another if every way from the entry to the other leads through it. So what is known at
// the end of a block still holds in those that it dominates, unless something on the way has changed it.
//
// The algorithms are those of Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm".
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// Blocks that cannot be reached are left out. The procedure must be refreshed.
class Dominators {
public:
    explicit Dominators(const Procedure& code);

    bool is_reachable(const Block& block) const { return nodes_[block.index].finished >= 0; }
    bool dominates(const Block& one, const Block& other) const;
    // Gives the blocks whose nearest dominator this is.
    const std::vector<Block*>& children_of(const Block& block) const { return nodes_[block.index].children; }

    // Gives, by the index of each block, the names of which different assignments can meet at its start.
    std::vector<std::vector<Name>> meeting_names() const;

private:
    struct Node {
        int finished = -1;  // A depth-first search has left the blocks in this order.
        const Block* parent = nullptr;
        std::vector<Block*> children;
        // In a preorder of the tree, the block and all that it dominates have the numbers [first, end).
        int first = 0;
        int end = 0;
    };

    void search_depth_first();
    void find_parents();
    void number_tree();
    std::vector<std::vector<const Block*>> frontiers() const;

    const Procedure& code_;
    std::vector<Node> nodes_;
    std::vector<Block*> order_;  // This is the reverse of `finished`, so a block comes after its dominators.
};

}  // namespace rcma::optimiser
