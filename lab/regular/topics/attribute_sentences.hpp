// What Berry and Sethi's construction says when it computes one attribute of one node: the equation that it
// uses, with the values put in.
#pragma once

#include "lab/regular/berry_sethi.hpp"

namespace rcma::lab {

struct AttributeExplanation {
    std::string sentence;
    std::string rule;  // This is the equation and its reason without any value, and with no full stop.
    std::vector<BerrySethi::Step> inputs;  // These are the attributes on the right side of the equation.
};

AttributeExplanation explain_attribute(const Expression& expression, const BerrySethi& result,
                                       BerrySethi::Step step);

std::string_view attribute_name(BerrySethi::Attribute attribute);
// Gives "t", "f" or "{0, 1}".
std::string attribute_value_text(const BerrySethi& result, BerrySethi::Step step);

// These two are for the tree: "first {0,1}" under a node, and "0 a" for a leaf.
std::string attribute_note(const BerrySethi& result, BerrySethi::Step step);
std::string numbered_label(const Expression& expression, int node);

}  // namespace rcma::lab
