// One instruction explained with its actual values.
#pragma once

#include "debugger/inspect/program_index.hpp"
#include "debugger/observed/number_kinds.hpp"

namespace rcma {

// The effect formula with values, such as "R2 = R2 * R3 = 2 * 1 = 2". The machine stands just before
// or just after the instruction.
std::string effect_text(const Machine& machine, const NumberKinds& kinds, const Operands& before,
                        bool has_run);

// One plain sentence on the instruction at PC.
std::string next_sentence(const Machine& machine, const ProgramIndex& index);

}  // namespace rcma
