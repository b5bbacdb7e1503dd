// What the i of a[i] counts. Usually that is every symbol of the right side. But the slides draw an operator
// as the label of its node, so in E → E | E they call the second E the second child.
#pragma once

#include "lab/attributes/syntax/equation_parser.hpp"
#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

struct IndexMeanings {
    std::vector<int> positions;  // Index i stands for the position at place i.
    // If only the nonterminals count, this is the name that shows it.
    std::optional<Span> skips_terminals;
};

// Only the nonterminals count if the equations make no sense otherwise, and all their indices then fit.
IndexMeanings index_meanings(const Grammar& grammar, RuleIndex rule,
                             const std::vector<const WrittenEquation*>& equations);

}  // namespace rcma::lab
