// What can be told about an address from the code alone.
#pragma once

#include "vm/traces/instrument.hpp"

namespace rcma::traces {

// An exit looks at most so many instructions ahead for registers that it need not write.
constexpr int max_lookahead = 12;

// Whether the instruction can be part of a trace.
bool is_translatable(const Program& program, const Instruments& instruments, Address address);

Overwritten overwritten_from(const Program& program, const Instruments& instruments, Address address);

}  // namespace rcma::traces
