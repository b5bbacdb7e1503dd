// Turns a trace into x86-64 code, which runs at any address.
#pragma once

#include <span>

#include "vm/traces/trace.hpp"

namespace rcma::native {

using Code = std::vector<std::uint8_t>;

// What the code reaches beside the trace's own data.
struct World {
    Cell* store;
    traces::Context& context;
    // For each address this has the code of its trace, or else the code that leaves. The entry after the last
    // address always leaves.
    std::span<const void* const> traces;
};

// A function without parameters. It makes the frame, and jumps to the trace at the context's PC.
Code code_to_enter(const World& world);
// This returns from that function. Whoever jumps to it or to a trace has put the address into rax.
Code code_to_leave(const World& world);
Code compile(const traces::Trace& trace, const World& world);

}  // namespace rcma::native
