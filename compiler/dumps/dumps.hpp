// The compiler's phases as text, for `rcma-cc --emit`.
#pragma once

#include <string>

#include "compiler/syntax/ast.hpp"
#include "compiler/syntax/preprocessor.hpp"
#include "vm/program.hpp"

namespace rcma::compiler {

// One line per token, after preprocessing. Reports what is no token.
std::string token_text(Context& context, Preprocessor& tokens);

// The typed tree as an outline, and as a graph for Graphviz. Built-in headers are left out.
std::string tree_text(const Unit& unit, const Sources& sources);
std::string tree_dot(const Unit& unit, const Sources& sources);

// Each function and variable with its type and home.
std::string symbol_text(const Program& program);

// A program that compiles to the same code, with its macros expanded.
std::string source_text(const Unit& unit, const Sources& sources);

}  // namespace rcma::compiler
