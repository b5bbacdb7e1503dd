#include "debugger/phases/tree_folding.hpp"

#include <deque>

namespace rcma::phases {
namespace {

// No room is wide enough for more children than these.
constexpr std::size_t max_fitting_children = 64;

// Opens one node after another, and takes back each step after which the picture no longer fits.
class Unfolder {
public:
    Unfolder(const SyntaxTree& tree, Point room, TreeExcerpt start)
        : tree_(tree), room_(room), excerpt_(std::move(start)) {}

    TreeExcerpt take() { return std::move(excerpt_); }

    // Shows the child with that number, and as many of its neighbours as fit. Gives false if it does not fit.
    bool open_around(NodeIndex node, std::size_t child) {
        const std::size_t count = tree_[node].children.size();
        if (count <= max_fitting_children && try_to_show(node, {0, count})) return true;
        if (!try_to_show(node, {child, child + 1})) return false;
        for (bool has_grown = true; has_grown;) {
            const auto [first, end] = excerpt_.opened[node];
            const bool has_next = end < count && try_to_show(node, {first, end + 1});
            const bool has_previous = first > 0 && try_to_show(node, {first - 1, excerpt_.opened[node].end});
            has_grown = has_next || has_previous;
        }
        return true;
    }

    // Goes level by level, so that the upper ones get the room.
    void open_below(NodeIndex top) {
        for (std::deque<NodeIndex> waiting{top}; !waiting.empty(); waiting.pop_front()) {
            const NodeIndex node = waiting.front();
            const std::vector<NodeIndex>& children = tree_[node].children;
            if (children.empty()) continue;
            const bool is_open = excerpt_.opened.contains(node) || (children.size() <= max_fitting_children &&
                                                                    try_to_show(node, {0, children.size()}));
            if (!is_open) continue;
            const auto [first, end] = excerpt_.opened[node];
            for (std::size_t child = first; child < end; ++child) waiting.push_back(children[child]);
        }
    }

    // Makes the root's parent the root, if that fits.
    bool climb() {
        const NodeIndex child = excerpt_.root;
        if (child == root_node) return false;
        excerpt_.root = tree_[child].parent;
        const std::vector<NodeIndex>& siblings = tree_[excerpt_.root].children;
        const auto number = std::lower_bound(siblings.begin(), siblings.end(), child) - siblings.begin();
        const bool fits = open_around(excerpt_.root, static_cast<std::size_t>(number));
        if (fits) open_below(excerpt_.root);
        if (!fits) excerpt_.root = child;
        return fits;
    }

private:
    bool try_to_show(NodeIndex node, TreeExcerpt::Children children) {
        TreeExcerpt larger = excerpt_;
        larger.opened[node] = children;
        const Point size = size_of(tree_, larger);
        const bool fits = size.x <= room_.x && size.y <= room_.y;
        if (fits) excerpt_ = std::move(larger);
        return fits;
    }

    const SyntaxTree& tree_;
    Point room_;
    TreeExcerpt excerpt_;
};

}  // namespace

TreeExcerpt excerpt_around(const SyntaxTree& tree, NodeIndex node, Point room, bool shows_types) {
    Unfolder unfolder(tree, room, {.root = node, .shows_types = shows_types});
    if (!tree[node].children.empty()) unfolder.open_around(node, 0);
    unfolder.open_below(node);
    while (unfolder.climb()) {
    }
    return unfolder.take();
}

TreeExcerpt whole_tree(const SyntaxTree& tree, bool shows_types) {
    std::size_t nodes_left = 2000;
    TreeExcerpt excerpt{.shows_types = shows_types};
    for (std::deque<NodeIndex> waiting{root_node}; !waiting.empty(); waiting.pop_front()) {
        const std::vector<NodeIndex>& children = tree[waiting.front()].children;
        const std::size_t count = std::min(children.size(), nodes_left);
        if (count == 0) continue;
        nodes_left -= count;
        excerpt.opened[waiting.front()] = {0, count};
        for (std::size_t child = 0; child < count; ++child) waiting.push_back(children[child]);
    }
    return excerpt;
}

void unfold(const SyntaxTree& tree, TreeExcerpt& excerpt, NodeIndex node) {
    constexpr std::size_t step = 8;
    RCMA_ASSERT(!tree[node].children.empty(), "only a node with children has a fold");
    TreeExcerpt::Children& shown = excerpt.opened[node];
    shown = {shown.first - std::min(shown.first, step),
             std::min(shown.end + step, tree[node].children.size())};
}

}  // namespace rcma::phases
