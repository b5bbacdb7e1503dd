// A tree that is shown whole, beside another of the same word.
#pragma once

#include "lab/grammar/parse_tree.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// Its nodes are other subjects than those of the tree with another `number`. All get the mark.
Figure finished_tree_figure(const Grammar& grammar, const ParseTree& tree, int number, Mark mark,
                            const Viewpoint& viewpoint);

}  // namespace rcma::lab
