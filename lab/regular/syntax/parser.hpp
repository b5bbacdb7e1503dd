// Builds the tree of an expression from its tokens. Names and counts are written out on the way.
#pragma once

#include "lab/regular/syntax/dialect.hpp"
#include "lab/regular/syntax/tokens.hpp"

namespace rcma::lab {

constexpr std::size_t max_expression_nodes = 10'000;
// This is for all definitions and expressions of a file together.
constexpr std::size_t max_nodes_of_file = 200'000;

struct ParserContext {
    std::string_view text;
    Diagnostics& diagnostics;
    ExpressionDefinitions definitions;
    std::size_t node_count = 0;  // So many nodes have been made for the file.
};

// Gives nothing if it uses a definition that has a mistake. For one of its own it throws an
// ExpressionMistake.
std::optional<Expression> parse_expression(const ExpressionTokens& tokens, ParserContext& context);

}  // namespace rcma::lab
