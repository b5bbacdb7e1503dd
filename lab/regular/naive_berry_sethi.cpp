#include "lab/regular/fragment_automaton.hpp"

namespace rcma::lab {
namespace {

// States: •r and r• for each node r. The start state is •e, and the final state is e•.
FragmentAutomaton states_around_nodes(const Expression& expression) {
    FragmentAutomaton pieces{.entry = std::vector<int>(expression.size()),
                             .exit = std::vector<int>(expression.size())};
    int number = 0;
    for (const int node : expression.pre_order()) {
        const bool is_root = node == expression.root();
        const std::string name = is_root ? "e" : "r" + std::to_string(++number);
        pieces.entry[node] = pieces.automaton.add_state({"•" + name, is_root, false, expression[node].span});
        pieces.exit[node] = pieces.automaton.add_state({name + "•", false, is_root, expression[node].span});
    }
    return pieces;
}

}  // namespace

// [i x]:    (•r, x, r•)
// r1 | r2:  (•r, ε, •r1)  (•r, ε, •r2)   (r1•, ε, r•)   (r2•, ε, r•)
// r1 · r2:  (•r, ε, •r1)  (r1•, ε, •r2)  (r2•, ε, r•)
// r1*:      (•r, ε, r•)   (•r, ε, •r1)   (r1•, ε, •r1)  (r1•, ε, r•)
// r1?:      (•r, ε, r•)   (•r, ε, •r1)   (r1•, ε, r•)
// r1+:      (•r, ε, •r1)  (r1•, ε, •r1)  (r1•, ε, r•)
FragmentAutomaton naive_berry_sethi(const Expression& expression) {
    using Kind = Expression::Kind;
    FragmentAutomaton pieces = states_around_nodes(expression);
    const std::vector<int>& before = pieces.entry;
    const std::vector<int>& after = pieces.exit;
    for (int r = 0; r < expression.size(); ++r) {
        const Kind kind = expression[r].kind;
        const int r1 = expression[r].left;
        const int r2 = expression[r].right;
        const auto connect = [&](int from, int to) { pieces.connect(expression, r, from, to); };
        switch (kind) {
        case Kind::nothing: break;
        case Kind::empty_word:
        case Kind::letters: connect(before[r], after[r]); break;
        case Kind::choice:
            connect(before[r], before[r1]);
            connect(before[r], before[r2]);
            connect(after[r1], after[r]);
            connect(after[r2], after[r]);
            break;
        case Kind::concatenation:
            connect(before[r], before[r1]);
            connect(after[r1], before[r2]);
            connect(after[r2], after[r]);
            break;
        case Kind::star:
        case Kind::option:
        case Kind::plus:
            if (kind != Kind::plus) connect(before[r], after[r]);
            connect(before[r], before[r1]);
            if (kind != Kind::option) connect(after[r1], before[r1]);
            connect(after[r1], after[r]);
            break;
        }
    }
    return pieces;
}

}  // namespace rcma::lab
