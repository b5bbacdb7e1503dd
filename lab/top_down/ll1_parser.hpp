// The table-driven LL(1) parser, with panic mode.
#pragma once

#include "lab/grammar/parse_figures.hpp"
#include "lab/top_down/ll1_table.hpp"

namespace rcma::lab {

// Panic mode gives up after so many.
constexpr std::size_t max_ll1_errors = 100;

struct Ll1Parse {
    // Each step says where the parser stands, and what it does there.
    struct Step {
        enum class Action {
            expand,
            match,
            report,  // It has found the next of its errors, and goes on in panic mode.
            skip,    // Panic mode passes over a terminal of the word,
            pop,     // or gives up the symbol on top of the stack.
            accept,  // This and the rest end the parse.
            reject,
            loop,  // The rule would be applied again and again with nothing read.
            finish_with_errors,
        };

        Action action = Action::expand;
        std::optional<std::size_t> top;  // The stack consists of nodes of the tree. It may be empty.
        std::size_t position = 0;
        RuleIndex rule = 0;
        std::size_t expansions = 0;  // So many rules have been applied before,
        std::size_t errors = 0;      // and so many errors found.
    };

    // Where a node has stood in the stack.
    struct StackPlace {
        std::optional<std::size_t> below;
        std::size_t height = 1;
    };

    std::vector<Step> steps;
    ParseTree tree;
    std::vector<StackPlace> places;
    std::vector<SyntaxError> errors;
};

// In panic mode a nonterminal is given up when one of these comes: Follow₁(A) ∪ {$}.
bool synchronises(const LookaheadSets& sets, Ll1Cell cell);

Result<Ll1Parse, Refusal> ll1_parse(const AnalysedGrammar& analysed, const Ll1Table& table, const Word& word,
                                    bool recovers);

}  // namespace rcma::lab
