// Decides whether any computation from a configuration accepts, although there may be infinitely many.
//
// All branches share one graph of stack cells, as in a GLL parser. A transition that is taken at one place of
// the input pushes its cells only once, and each further branch that takes it just adds a cell that may lie
// below them. An ε-loop that piles up states becomes a cycle in that graph, which has a finite size.
#pragma once

#include <span>

#include "lab/pushdown/pushdown_automaton.hpp"

namespace rcma::lab {

class AcceptanceTest {
public:
    // This is how far the best computation gets.
    enum class Reach { stuck, read, accepted };

    // The automaton must outlive the test.
    explicit AcceptanceTest(const PushdownAutomaton& automaton);

    // (stack, rest) ⊢* (f, ε) for some f ∈ F. All calls share a limit on their work, and give nothing past
    // it.
    std::optional<bool> can_accept(const StackWord& stack, std::span<const int> rest);
    // The same, which also tells whether any computation reads all of the rest.
    std::optional<Reach> reach(const StackWord& stack, std::span<const int> rest);
    bool is_exhausted() const;

private:
    const PushdownAutomaton& automaton_;
    std::vector<std::vector<int>> by_top_;
    std::size_t work_ = 0;
};

}  // namespace rcma::lab
