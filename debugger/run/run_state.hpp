// What state a run is in, and why it has stopped. The window and the command line both ask here.
#pragma once

#include "debugger/checker/findings.hpp"
#include "debugger/run/breakpoint.hpp"

namespace rcma {

enum class RunState {
    paused,
    running,
    waiting_for_input,
    stopped_by_checker,  // The run can go on all the same.
    faulted,
    ended,  // The machine has halted, or can print no more.
};

// `findings` is null for a run without the checker. `has_goal` says that someone means to run it further.
RunState run_state(const Machine& machine, const Findings* findings, bool has_goal);

// Why a command left the run where it is, if that needs saying.
struct StopReason {
    enum class Kind {
        breakpoint,        // It has no condition, or its condition holds.
        broken_condition,  // The condition of a breakpoint could not be evaluated.
        watchpoint,
        start_of_run,   // Going backward met nothing to stop at.
        writer_found,   // The next instruction is the one that last wrote the place that was asked about.
        never_written,  // No instruction has written that place so far.
    };

    Kind kind = Kind::breakpoint;
    Breakpoint breakpoint;  // It is set for `breakpoint` and `broken_condition`.
    std::string problem;    // It says what is wrong with a broken condition.
    std::string watched;    // It is the name of the watchpoint.
};

// Gives a sentence for the user, such as "Breakpoint: x == 2."
std::string describe(const StopReason& reason);

}  // namespace rcma
