// What can be told about an address from the code alone.
#pragma once

#include "vm/traces/instrument.hpp"

namespace rcma::traces {

// An exit looks at most so many instructions ahead for registers that it need not write.
constexpr int max_lookahead = 12;

enum class Handling : std::uint8_t {
    translated,  // The instruction becomes operations of a trace.
    stepped,     // A trace brings the machine up to date, calls the step engine, and goes on.
    outside,     // A trace ends before it.
};

Handling handling_of(const Program& program, const Instruments& instruments, Address address);

Overwritten overwritten_from(const Program& program, const Instruments& instruments, Address address);

}  // namespace rcma::traces
