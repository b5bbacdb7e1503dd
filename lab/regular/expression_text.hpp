// Writes the tree of an expression as text.
#pragma once

#include <string>

#include "lab/regular/expression.hpp"

namespace rcma::lab {

enum class Bracketing {
    needed,    // (a|b)*a
    numbered,  // (a₀|b₁)*a₂
    full,      // ((a|b)*·a)
};

// A text of more than `most_columns` is cut, and ends in "…".
std::string expression_text(const Expression& expression, int node, Bracketing bracketing,
                            std::size_t most_columns);

// Gives the letters of a leaf, or the operator of an inner node.
std::string node_text(const Expression::Node& node);

// Gives the two texts one after the other, with a `·` between them if they would spell `eps`.
void append_factor(std::string& text, std::string_view factor);

}  // namespace rcma::lab
