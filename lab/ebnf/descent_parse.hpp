// Runs a generated recursive-descent parser on a word, statement by statement, as its C program would.
#pragma once

#include "lab/ebnf/descent_parser.hpp"
#include "lab/grammar/parse_figures.hpp"

namespace rcma::lab {

struct DescentParse {
    // The parser is about to carry out the statement. Those that do nothing, such as `break`, have no step.
    struct Step {
        std::size_t statement = 0;
        std::size_t position = 0;
        std::optional<std::size_t> call;  // This node of the tree is the innermost call. parse() has none.
    };

    std::vector<Step> steps;
    // Its nonterminals are the file's own, so the children of a node need not be those of its rule.
    ParseTree tree;
    std::vector<std::optional<std::size_t>> callers;  // There is one for each node.
    std::optional<SyntaxError> error;
};

// Gives the statement that a switch jumps to.
std::size_t chosen_alternative(const DescentParser& parser, std::size_t choice, Symbol next);

Result<DescentParse, Refusal> descent_parse(const DescentParser& parser, const Word& word);

}  // namespace rcma::lab
