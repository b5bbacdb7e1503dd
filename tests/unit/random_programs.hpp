// Random code to hold the engines against each other. The fuzz targets use it too.
#pragma once

#include <functional>

#include "vm/program.hpp"

namespace rcma::testing {

// Gives a number below the bound.
using Choose = std::function<int(int)>;

// Assembly that is mostly the fast engine's own groups, with registers and targets disturbed at random.
std::string random_assembly(const Choose& choose);

// C that loops for ever over pointers, frames, blocks and calls, and makes each mistake that the checker
// knows, mostly in a later round.
std::string random_c(const Choose& choose);

// The program with a few operands changed. Its debug information stays, so the memory checker meets wild
// code.
Program damaged(Program program, const Choose& choose);

}  // namespace rcma::testing
