// The worksheets of Berry and Sethi's construction: the walks through the tree, and then the edges.
#pragma once

#include "lab/marking/regular/misreading.hpp"
#include "lab/regular/berry_sethi.hpp"

namespace rcma::lab {

// Both must outlive the worksheets.
Result<std::vector<Worksheet>, Refusal> berry_sethi_worksheets(const Expression& expression,
                                                               const BerrySethi& result);

// Gives the tree with the numbers of its leaves, and with those attributes at each node.
Figure numbered_tree(const Expression& expression, const BerrySethi& result,
                     const std::vector<BerrySethi::Attribute>& attributes, bool is_whole);

}  // namespace rcma::lab
