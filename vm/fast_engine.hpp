// The `fast` engine. It gives every register, cell and step count that the `step` engine gives.
//
// The templates produce the same few sequences over and over. The engine runs each such group of
// instructions in one function (fast/rules.cpp lists them), and hands whatever is rare to the step
// engine: faults, host calls, the last steps before a limit.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

// Runs until the machine has taken `limit` steps in all, or stops.
void run_fast(Machine& machine, StepCount limit);

}  // namespace rcma
