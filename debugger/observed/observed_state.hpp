// All that the debugger learns by watching a run, beyond the machine's own state. A checkpoint of the history
// keeps a copy, and going back in time assigns that copy. Only the CellBytes are saved in another way.
#pragma once

#include "debugger/observed/call_log.hpp"
#include "debugger/observed/last_instruction.hpp"
#include "debugger/observed/number_kinds.hpp"
#include "debugger/observed/register_ages.hpp"
#include "debugger/observed/shadow.hpp"

namespace rcma {

struct ObservedState {
    ObservedState(const Machine& machine, DirtyPages& dirty_pages)
        : shadows(machine, dirty_pages), ages(machine), kinds(machine) {}

    // Copies share the pages that are equal. This is the memory that is not shared with `other`.
    std::size_t bytes_beyond(const ObservedState& other) const {
        return calls.bytes_beyond(other.calls) + shadows.bytes_beyond(other.shadows) +
               ages.bytes_beyond(other.ages) + kinds.register_bytes();
    }

    CallLog calls;
    ShadowMemory shadows;  // The memory checker keeps these up to date, in compiled code.
    RegisterAges ages;     // The convention checker keeps these up to date, in hand-written code.
    NumberKinds kinds;
    LastInstruction last;
};

}  // namespace rcma
