// How a program is run by traces.
#pragma once

#include <memory>

#include "vm/machine.hpp"

namespace rcma::traces {

class Backend;
struct Context;

// Gives null if the host cannot have that backend.
using MakeBackend = std::unique_ptr<Backend> (*)(Machine& machine, Context& context);

struct Options {
    bool uses_traces = true;             // Otherwise the step engine takes every step.
    MakeBackend make_backend = nullptr;  // Without one, or if it fails, the interpreter serves.
    int hot_visits = 60;   // The run must come to an address so often before a trace begins there.
    int max_length = 120;  // A trace has at most so many instructions.
};

}  // namespace rcma::traces
