// The picture of a part of the syntax tree.
#pragma once

#include <map>

#include "debugger/phases/piece.hpp"
#include "debugger/phases/syntax_tree.hpp"

namespace rcma::phases {

// Which part of a tree is shown, and how.
struct TreeExcerpt {
    // The children [first, end) of a node, counted among its own.
    struct Children {
        std::size_t first = 0;
        std::size_t end = 0;
    };

    NodeIndex root = root_node;
    std::map<NodeIndex, Children> opened;  // Every other node is folded.
    bool shows_types = false;

    bool shows(const SyntaxTree& tree, NodeIndex node) const;
};

// Gives the width and the height that the picture would have.
Point size_of(const SyntaxTree& tree, const TreeExcerpt& excerpt);

PhasePicture tree_picture(const SyntaxTree& tree, const TreeExcerpt& excerpt,
                          std::optional<NodeIndex> selected = std::nullopt);

}  // namespace rcma::phases
