// One instruction explained with its actual values.
#pragma once

#include "debugger/observed/run_view.hpp"

namespace rcma {

// The effect formula with values, such as "R2 = R2 * R3 = 2 * 1 = 2". The machine stands just before
// or just after the instruction.
std::string effect_text(const Machine& machine, const NumberKinds& kinds, const Operands& before,
                        bool has_run);

// These give the same for the instruction that has just run and for that at PC, which must exist. They write
// values as the pictures do: "R2 = S[R2] = S[→ #1.next] = → #2".
std::string last_effect_text(const RunView& run);
std::string next_effect_text(const RunView& run);

// One plain sentence on the instruction at PC.
std::string next_sentence(const Machine& machine, const ProgramIndex& index);

}  // namespace rcma
