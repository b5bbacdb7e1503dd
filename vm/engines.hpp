// The engines that a user can choose. They all give every register, cell and step count that `step` gives.
#pragma once

#include "vm/machine.hpp"
#include "vm/traces/options.hpp"

namespace rcma {

enum class Engine {
    step,    // This is the lecture's loop, and the definition.
    fast,    // This is portable.
    native,  // This compiles hot code for the host. Where that cannot be done, `fast` serves.
};

// Whether the build has the native engine, and the host gives it executable memory.
bool has_native_engine();

// Runs without observers, until the machine has taken `limit` steps in all or stops.
void run_plain(Machine& machine, StepCount limit, Engine engine);

// Says how that engine runs traces. An observed run is made of those on every engine but `step`.
traces::Options trace_options(Engine engine);

}  // namespace rcma
