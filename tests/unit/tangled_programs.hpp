// Random programs for the optimiser. They have few variables and small numbers, so that copies, constants and
// dead values abound, and all of C's ways to jump.
#pragma once

#include "tests/unit/random_programs.hpp"

namespace rcma::testing {

// Gives MC that reads no unset variable and always ends, though sometimes by dividing by zero.
std::string tangled_program(const Choose& choose);

}  // namespace rcma::testing
