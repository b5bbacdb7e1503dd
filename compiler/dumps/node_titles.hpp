// What the nodes of the tree are called, in its dumps and in its picture.
#pragma once

#include <string>

#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

// For an expression this is its operator, its name or its value, without its type.
std::string node_title(TreeNode node);

}  // namespace rcma::compiler
