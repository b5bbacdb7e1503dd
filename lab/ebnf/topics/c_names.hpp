// A grammar's names in a C program. They may be any text, such as `main`, `*/` or `α`, and must stay text.
#pragma once

#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

// Gives a different identifier for each symbol, such as T_plus and parse_E_prime. That of S' is parse.
std::vector<std::string> c_identifiers(const Grammar& grammar);

std::string c_string(std::string_view text);
// Gives a comment that ends with its line.
std::string c_comment(std::string_view text);

}  // namespace rcma::lab
