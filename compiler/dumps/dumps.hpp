// The compiler's phases as text, for `rcma-cc --emit`. What comes from built-in headers is left out.
#pragma once

#include <string>

#include "vm/program.hpp"

namespace rcma::compiler {

class Analysis;

// One line for each token, after preprocessing. The analysis must have kept its tokens.
std::string token_text(const Analysis& analysis);

// The typed tree as an outline, and as a graph for Graphviz. Where an error has left a type unknown, it is
// `?`.
std::string tree_text(const Analysis& analysis);
std::string tree_dot(const Analysis& analysis);

// Each function and variable with its type and its home.
std::string symbol_text(const Program& program);

// A program that compiles to the same code, with its macros expanded. The analysis must have no errors.
std::string source_text(const Analysis& analysis);

}  // namespace rcma::compiler
