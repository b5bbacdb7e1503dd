// The two constructions that give each node of the tree a piece of automaton, and join the pieces by ε-edges.
#pragma once

#include "lab/regular/expression.hpp"
#include "lab/regular/finite_automaton.hpp"

namespace rcma::lab {

// Its steps are the nodes in post-order.
struct FragmentAutomaton {
    FiniteAutomaton automaton;
    // The piece of each node leads from its entry to its exit.
    std::vector<int> entry;
    std::vector<int> exit;
    std::vector<int> node_of_edge;  // The step of this node has added it.

    // Adds an edge that reads the letters of the node, or ε if it has none.
    void connect(const Expression& expression, int node, int from, int to) {
        automaton.edges.push_back({from, {expression[node].letters}, to, expression[node].span});
        node_of_edge.push_back(node);
    }
};

// The states are numbered from left to right, as in the Dragon Book.
FragmentAutomaton thompson(const Expression& expression);

// The states are •r and r•. The root is called e, and the other nodes are r1, r2, … in pre-order.
FragmentAutomaton naive_berry_sethi(const Expression& expression);

}  // namespace rcma::lab
