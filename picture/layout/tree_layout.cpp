#include "picture/layout/tree_layout.hpp"

#include "picture/layout/contour.hpp"
#include "text/assertion.hpp"

namespace rcma {
namespace {

// Gives the top of each node, and sets the height of the whole.
std::vector<float> tops_of(std::span<const TreeBox> nodes, float gap, float& height) {
    std::vector<std::size_t> depths(nodes.size());
    std::vector<float> level_heights;
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        if (node > 0) depths[node] = depths[nodes[node].parent] + 1;
        if (depths[node] == level_heights.size()) level_heights.push_back(0);
        level_heights[depths[node]] = std::max(level_heights[depths[node]], nodes[node].size.y);
    }
    std::vector<float> tops(nodes.size());
    for (std::size_t node = 1; node < nodes.size(); ++node)
        tops[node] = tops[nodes[node].parent] + level_heights[depths[node] - 1] + gap;
    height = -gap;
    for (const float level : level_heights) height += level + gap;
    return tops;
}

}  // namespace

TreeLayout lay_out_tree(std::span<const TreeBox> nodes, Point gap) {
    if (nodes.empty()) return {};
    std::vector<std::vector<std::size_t>> children(nodes.size());
    for (std::size_t node = 1; node < nodes.size(); ++node) {
        RCMA_ASSERT(nodes[node].parent < node, "a parent comes before its children");
        children[nodes[node].parent].push_back(node);
    }

    // From the leaves upward, each subtree is laid out in coordinates of its own. `middles` has the place of
    // its root in those, and `origins` says where they begin in the coordinates of the parent.
    std::vector<Contour> contours(nodes.size());
    std::vector<float> middles(nodes.size());
    std::vector<float> origins(nodes.size());
    for (std::size_t node = nodes.size(); node-- > 0;) {
        for (const std::size_t child : children[node]) {
            origins[child] = contours[node].append(contours[child], gap.x);
            contours[child] = {};
        }
        const auto middle_of = [&](std::size_t child) { return origins[child] + middles[child]; };
        if (!children[node].empty())
            middles[node] = (middle_of(children[node].front()) + middle_of(children[node].back())) / 2;
        const float half = nodes[node].size.x / 2;
        contours[node].add_root({middles[node] - half, middles[node] + half});
    }

    const LevelExtent whole = contours.front().whole();
    TreeLayout layout{.size = {whole.right - whole.left, 0}};
    const std::vector<float> tops = tops_of(nodes, gap.y, layout.size.y);
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        origins[node] += node == 0 ? -whole.left : origins[nodes[node].parent];
        const Point size = nodes[node].size;
        layout.boxes.push_back({origins[node] + middles[node] - size.x / 2, tops[node], size.x, size.y});
    }
    return layout;
}

}  // namespace rcma
