// The portable backend. Each operation of a trace becomes a command, which has a small function that does it
// and then calls the next. Two frequent operations in a row share one function.
#pragma once

#include "vm/machine.hpp"
#include "vm/traces/backend.hpp"

namespace rcma::traces {

std::unique_ptr<Backend> make_interpreter(Machine& machine, Context& context);

}  // namespace rcma::traces
