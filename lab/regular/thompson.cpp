#include "lab/regular/fragment_automaton.hpp"

namespace rcma::lab {
namespace {

// Gives how many states the piece of each node has behind its entry. A concatenation has none of its own.
std::vector<int> thompson_lengths(const Expression& expression) {
    std::vector<int> lengths;
    for (const Expression::Node& r : expression.nodes()) {
        if (r.is_leaf()) {
            lengths.push_back(1);
        } else if (r.right == no_node) {
            lengths.push_back(lengths[r.left] + 2);
        } else {
            lengths.push_back(lengths[r.left] + lengths[r.right] +
                              (r.kind == Expression::Kind::choice ? 3 : 0));
        }
    }
    return lengths;
}

// The states of a piece have consecutive numbers: its entry, those of r1, those of r2, and its exit. In
// r1 · r2 the exit of r1 is the entry of r2, which is safe since no edge leaves an exit or enters an entry.
FragmentAutomaton thompson_states(const Expression& expression) {
    const std::vector<int> lengths = thompson_lengths(expression);
    FragmentAutomaton pieces{.entry = std::vector<int>(lengths.size()),
                             .exit = std::vector<int>(lengths.size())};
    for (int state = 0; state <= lengths.back(); ++state)
        pieces.automaton.add_state({std::to_string(state), state == 0, state == lengths.back()});
    for (int node = expression.root(); node >= 0; --node) {
        const Expression::Node& r = expression[node];
        pieces.exit[node] = pieces.entry[node] + lengths[node];
        pieces.automaton.states[pieces.entry[node]].span = pieces.automaton.states[pieces.exit[node]].span =
            r.span;
        const int gap = r.kind == Expression::Kind::concatenation ? 0 : 1;
        if (r.left != no_node) pieces.entry[r.left] = pieces.entry[node] + gap;
        if (r.right != no_node) pieces.entry[r.right] = pieces.entry[r.left] + lengths[r.left] + gap;
    }
    return pieces;
}

}  // namespace

// x, ε:     an edge with that label from the entry to the exit; ∅ has none
// r1 | r2:  ε-edges into both pieces, and out of both
// r1*:      ε-edges into the piece and out of it, one back to repeat it, and one past it
// r1+, r1?: the same without the edge past it, or without the edge back
FragmentAutomaton thompson(const Expression& expression) {
    using Kind = Expression::Kind;
    FragmentAutomaton pieces = thompson_states(expression);
    for (int node = 0; node < expression.size(); ++node) {
        const Expression::Node& r = expression[node];
        const auto connect = [&](int from, int to) { pieces.connect(expression, node, from, to); };
        if (r.kind == Kind::concatenation || r.kind == Kind::nothing) continue;
        for (const int child : {r.left, r.right}) {
            if (child == no_node) continue;
            connect(pieces.entry[node], pieces.entry[child]);
            connect(pieces.exit[child], pieces.exit[node]);
        }
        if (r.kind == Kind::star || r.kind == Kind::plus) connect(pieces.exit[r.left], pieces.entry[r.left]);
        if (r.kind == Kind::star || r.kind == Kind::option || r.is_leaf())
            connect(pieces.entry[node], pieces.exit[node]);
    }
    return pieces;
}

}  // namespace rcma::lab
