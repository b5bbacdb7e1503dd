// Tells the debugger where each variable of an optimised function is.
//
// A variable has its register as its home wherever it is live. It keeps that home a little longer if it is
// sure to be still there, so that it does not vanish the moment that it has been read for the last time.
// Anywhere else it has no home, and the debugger says so rather than show another value under its name.
#pragma once

#include "compiler/optimiser/lowering/allocation.hpp"
#include "compiler/optimiser/lowering/program_writer.hpp"

namespace rcma::optimiser {

// `addresses` has the address of each operation's first instruction, and then that of the function's end.
void describe_homes(const Procedure& code, const LiveRanges& ranges, const Allocation& allocation,
                    std::span<const Address> addresses, ProgramWriter& out);

}  // namespace rcma::optimiser
