// Chooses the part of a tree that is shown, since a program's whole tree seldom fits anywhere.
#pragma once

#include "debugger/phases/tree_picture.hpp"

namespace rcma::phases {

// Shows as much as fits into the room, beginning with what is nearest to the node.
TreeExcerpt excerpt_around(const SyntaxTree& tree, NodeIndex node, Point room, bool shows_types);

// Shows the whole tree, or of one with more than 2,000 nodes the upper levels.
TreeExcerpt whole_tree(const SyntaxTree& tree, bool shows_types);

// Opens a folded node, or shows more of its children.
void unfold(const SyntaxTree& tree, TreeExcerpt& excerpt, NodeIndex node);

}  // namespace rcma::phases
