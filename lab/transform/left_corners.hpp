// Which symbols a nonterminal's rules can begin with. Left recursion is a cycle in that graph.
#pragma once

#include "lab/grammar/grammar.hpp"
#include "lab/grammar/strong_components.hpp"

namespace rcma::lab {

struct LeftCorners {
    explicit LeftCorners(const Grammar& grammar);

    StrongComponents components;  // Each comes after those that its members can begin with.
    std::vector<bool> is_left_recursive;
    // Some left recursion passes over symbols that derive ε, as in A → B A a with B →* ε, or a nonterminal
    // derives itself.
    bool has_hidden_recursion = false;
};

}  // namespace rcma::lab
