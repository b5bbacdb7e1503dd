// Places the nodes of an ordered tree, with the root at the top and each parent above the middle of its
// children. The time grows with the number of nodes times the tree's height.
#pragma once

#include <span>
#include <vector>

#include "picture/geometry.hpp"

namespace rcma {

struct TreeBox {
    Point size;
    std::size_t parent = 0;  // The root, which comes first, has none. Every parent comes before its children.
};

struct TreeLayout {
    Point size;
    std::vector<Rect> boxes;  // Those of one depth have their tops in line.
};

// `gap` has the least room between neighbours as its x, and that between two levels as its y.
TreeLayout lay_out_tree(std::span<const TreeBox> nodes, Point gap);

}  // namespace rcma
