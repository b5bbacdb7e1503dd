// Where a run spent its steps.
#pragma once

#include "debugger/inspect/program_index.hpp"

namespace rcma {

// Tables by function, by line and by kind of instruction. `counts` has one entry per address.
std::string profile_text(const ProgramIndex& index, const std::vector<StepCount>& counts);

}  // namespace rcma
