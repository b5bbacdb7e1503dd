// Which nonterminals are productive, which are reachable, and which derive ε. Each is a least fixpoint, and
// is found in linear time.
#pragma once

#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

struct Property {
    // The rule shows that the nonterminal has the property, given the findings before it.
    struct Finding {
        Symbol nonterminal = 0;
        RuleIndex rule = 0;
    };

    std::vector<bool> holds;        // It has an entry for every symbol.
    std::vector<Finding> findings;  // S' is not among them.
};

// A terminal is productive, and so is A if all symbols of some rule A → α are.
Property productive_symbols(const Grammar& grammar);
// empty(A) holds if it holds for all symbols of some rule A → α.
Property empty_symbols(const Grammar& grammar);
// S' is reachable, and so are the symbols in the rules of a reachable nonterminal.
Property reachable_symbols(const Grammar& grammar);

// Tells whether it holds on both sides of the rule, for every symbol.
bool holds_throughout(const Property& property, const Rule& rule);
// Gives the grammar with only such rules.
Grammar restricted_to(const Grammar& grammar, const Property& property);

}  // namespace rcma::lab
