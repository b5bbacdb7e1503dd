// The `step` engine: the lecture's loop of fetch and execute, with room for an observer.
#pragma once

#include "vm/library/host.hpp"
#include "vm/machine.hpp"

namespace rcma {

// Runs the instruction at PC. False if it did not happen; then only the machine's status has changed.
bool step(Machine& machine, HostObserver* host_observer = nullptr);

// This is step() for a `host` with that function, which is not the last instruction of the code.
inline bool step_to_host(Machine& machine, const HostFunction& function) {
    machine.pc++;
    const bool has_happened = call_host(machine, function, nullptr);
    if (has_happened) machine.steps++;
    if (!has_happened) machine.pc--;
    return has_happened;
}

// An observer sees each instruction before and after it runs. False from either stops the run there.
struct NoObserver {
    static bool before(const Instruction& /*instruction*/) { return true; }
    static bool after(const Instruction& /*instruction*/, Address /*address*/) { return true; }
    static HostObserver* host_observer() { return nullptr; }
};

// Runs the instruction at PC under the observer. False if it did not happen, or the observer stops the run.
template <typename Observer>
[[gnu::always_inline]] inline bool step_observed(Machine& machine, Observer& observer) {
    const Address address = machine.pc;
    const Instruction& instruction = machine.program.code[address];
    return observer.before(instruction) && step(machine, observer.host_observer()) &&
           observer.after(instruction, address);
}

// Runs until the machine has taken `limit` steps in all, or stops, or the observer stops it.
template <typename Observer = NoObserver>
void run_steps(Machine& machine, StepCount limit, Observer&& observer = {}) {
    if (!machine.has_ended()) machine.status = Status::running;
    while (machine.status == Status::running && machine.steps < limit) {
        if (!step_observed(machine, observer)) return;
    }
}

}  // namespace rcma
