// Breakpoints and watchpoints: the places and writes at which a run stops, in either direction.
#pragma once

#include "debugger/inspect/frames.hpp"

namespace rcma {

struct Breakpoint {
    int line = 0;           // A line of the main file, or 0 if the breakpoint is on one instruction.
    Address address = 0;    // That instruction.
    std::string condition;  // The breakpoint always stops if this is empty.

    bool operator==(const Breakpoint&) const = default;
};

struct Watchpoint {
    std::string name;
    Place place;
    debug::Index type = debug::none;
    // A local variable belongs to one call, which these two identify. Depth 0 means that any write counts.
    int depth = 0;
    StepCount call_step = 0;
};

}  // namespace rcma
