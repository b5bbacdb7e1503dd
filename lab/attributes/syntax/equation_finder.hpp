// Takes the equations out of a file, so that what is left is a grammar like any other.
#pragma once

#include "lab/attributes/syntax/equation_parser.hpp"

namespace rcma::lab {

struct FoundEquations {
    std::vector<WrittenEquation> equations;
    // Spaces stand in the place of the equations and of the signs around them, so all spans hold for both.
    std::string grammar_text;
};

FoundEquations find_equations(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
