// Recursive descent with backtracking: a depth-first search for a leftmost derivation, with no lookahead.
#pragma once

#include "lab/grammar/parse_figures.hpp"

namespace rcma::lab {

// The search can take exponential time.
constexpr std::size_t max_backtracking_steps = 200'000;

struct BacktrackingParse {
    // The stacks of all steps share their cells.
    struct Cell {
        Symbol symbol = 0;
        std::optional<std::size_t> below;
    };

    // Each step says where the search stands, and what it does there.
    struct Step {
        enum class Action { expand, match, fail, accept, reject };

        Action action = Action::expand;
        std::optional<std::size_t> top;
        std::size_t position = 0;
        // This step has led here. Failed attempts are not on the way back.
        std::optional<std::size_t> previous;
        RuleIndex rule = 0;
    };

    std::vector<Cell> cells;
    std::vector<Step> steps;
    SyntaxError furthest;  // No attempt has got beyond this place.
};

// The grammar must be reduced, and free of left recursion.
Result<BacktrackingParse, Refusal> backtracking_parse(const Grammar& grammar, const Word& word);

// Gives the tree of the attempt that is under way at that step.
ParseTree attempted_tree(const Grammar& grammar, const BacktrackingParse& parse, std::size_t step);

}  // namespace rcma::lab
