// Tells two machines apart, and makes random code to run on them. The fuzz targets use it too.
#pragma once

#include <functional>

#include "vm/machine.hpp"

namespace rcma::testing {

// The first thing in which they differ, or nothing.
std::string difference(const Machine& a, const Machine& b);

// Runs both engines, stopping them at each of the steps, and gives the first difference.
std::string engines_difference(const Program& program, const std::vector<StepCount>& stops, Cell memory);

// Gives a number below the bound.
using Choose = std::function<int(int)>;

// Assembly that is mostly the fast engine's own groups, with registers and targets disturbed at random.
std::string random_assembly(const Choose& choose);

}  // namespace rcma::testing
