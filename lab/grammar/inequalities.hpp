// Systems of inequalities x ⊇ y and x ⊇ d over sets of terminals, which the lecture calls pure unification
// problems, and two ways to their least solution.
#pragma once

#include "lab/grammar/grammar.hpp"
#include "lab/grammar/strong_components.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// There is a variable for each symbol of a grammar.
struct Inequality {
    Symbol variable = 0;
    std::optional<Symbol> source;  // This is the y of x ⊇ y.
    BitSet constant;               // This is the d of x ⊇ d.
    Item cause;
};

struct Inequalities {
    int variable_count = 0;
    std::vector<Inequality> all;
};

struct ComponentSolution {
    StrongComponents components;  // They are in the order in which they are solved.
    std::vector<BitSet> values;
};

// Solves the system as DeRemer and Pennello do, with one union for each inequality.
ComponentSolution solve_by_components(const Inequalities& system);

// An inequality did not hold, and its variable has gained these terminals.
struct Addition {
    std::size_t inequality = 0;
    std::vector<Symbol> terminals;
};

// Solves the system as one does by hand: all sets start empty, and grow until every inequality holds.
Result<std::vector<Addition>, Refusal> solve_by_iteration(const Inequalities& system);

}  // namespace rcma::lab
