// Works out from the equations which attributes each symbol has, and checks that each is defined exactly
// once.
#pragma once

#include "lab/attributes/syntax/placement.hpp"
#include "lab/attributes/system.hpp"

namespace rcma::lab {

// Gives the system, which so far has only its grammar, its attributes and its equations.
void add_checked_equations(AttributeSystem& system, const std::vector<PlacedEquation>& equations,
                           Diagnostics& diagnostics);

}  // namespace rcma::lab
