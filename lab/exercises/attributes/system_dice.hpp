// Random attribute grammars of an exam's size. Their grammars are unambiguous and recursive, and their
// equations are small sums of whole numbers.
#pragma once

#include <string>

#include "lab/exercises/dice.hpp"

namespace rcma::lab {

struct AttributeWish {
    int nonterminals = 1;  // So many stand beside the start symbol: one or two.
    // Each of those has so many attributes of either kind: at most two.
    int inherited = 1;
    int synthesised = 1;
    int leaf_rules = 1;  // The last nonterminal has one or two rules that end the recursion.
    // Of a hundred inherited attributes, about so many use one that an L-attributed system does not allow.
    int backward_percent = 0;
    int constant_percent = 0;  // So many equations of a hundred use no attribute at all.
};

// Gives the text of a well-formed file.
std::string random_attribute_file(Dice& dice, const AttributeWish& wish);

}  // namespace rcma::lab
