// The backend that compiles traces to x86-64.
//
// All traces share one frame of the host's stack, and jump to each other through a table that has an entry
// for each address of the program. So code that has been made is never changed.
#pragma once

#include "vm/machine.hpp"
#include "vm/traces/backend.hpp"

namespace rcma::native {

// Gives null if the host refuses executable memory.
std::unique_ptr<traces::Backend> make_backend(Machine& machine, traces::Context& context);

}  // namespace rcma::native
