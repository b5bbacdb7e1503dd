// For a conflict, a shortest input that brings the parser to it.
//
// The shortest way to the conflict's state is often no good example. It reaches the dangling `else` by
// `if (c) s`, but an `else` can follow that statement only inside another `if`. So the search goes back from
// the state until it has found a reason why the lookahead may follow the reduction.
#pragma once

#include "lab/bottom_up/lr_table.hpp"
#include "lab/bottom_up/shortest_inputs.hpp"

namespace rcma::lab {

// This counts the items that the searches for one figure, or for one report, look at.
constexpr std::size_t max_example_effort = 1'000'000;

struct ConflictExample {
    std::vector<LrStateIndex> path;            // It leads from the start state to that of the conflict.
    std::vector<Symbol> stack;                 // These are the symbols on that path.
    std::optional<std::vector<Symbol>> input;  // They derive this. It is missing if it is too long.
};

struct ConflictExplanation {
    ConflictExample example;
    // After the example's input, two of the actions may be right with that lookahead. Then the canonical
    // LR(1) automaton has the conflict too. It is unknown past the limit, and for k other than 1.
    std::optional<bool> is_in_lr1;
};

class ConflictExamples {
public:
    // The table must outlive this.
    explicit ConflictExamples(const LrTable& table);

    ConflictExplanation explain(const LrConflict& conflict, Effort& effort) const;
    // Gives a shortest input after which the lookahead may follow a reduction by that rule.
    std::optional<ConflictExample> example_for(const LrConflict& conflict, RuleIndex rule,
                                               Effort& effort) const;

private:
    class Search;

    ConflictExample example_along(std::vector<LrStateIndex> path) const;

    const LrTable& table_;
    ShortestInputs shortest_;
    std::vector<std::vector<LrStateIndex>> predecessors_;
};

}  // namespace rcma::lab
