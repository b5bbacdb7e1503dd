// A read-only view of an observed run, for pictures, explanations and watchpoints. It holds only
// references, so it always shows the step that the run is at.
#pragma once

#include "debugger/inspect/program_index.hpp"
#include "debugger/observed/observed_state.hpp"

namespace rcma {

// How the user wants values to be written.
struct Notation {
    int base = 10;                 // This is for whole numbers, and is 2, 10 or 16.
    bool shows_addresses = false;  // A pointer is then a number, and not the name of what it points to.

    bool operator==(const Notation&) const = default;
};

class RunView {
public:
    RunView(const Machine& running, const ProgramIndex& program_index, const ObservedState& state)
        : machine(running), index(program_index), calls(state.calls), kinds(state.kinds), state_(state) {}

    // The operands of the instruction that has just run, as they were before it.
    const Operands& last_operands() const { return state_.last.operands(); }
    Footprint last_footprint() const { return state_.last.footprint(machine.program); }
    bool has_just_returned() const {
        const Address last = last_operands().address;
        return last >= 0 && machine.program.code[last].opcode == Opcode::ret;
    }
    bool has_just_written(const Place& place) const {
        return state_.last.has_written(machine.program, place);
    }

    TypedCell number_at(const Place& place) const {
        return place.is_register ? kinds.in_register(machine, static_cast<Register>(place.number))
                                 : kinds.in_cell(machine, place.number);
    }

    // What is known of a register or a cell beside its value. In assembly, a register that a call has
    // overwritten counts as an uninitialised value.
    Shadow shadow_of(const Place& place) const;
    bool is_alive(const Shadow& pointer) const {
        return state_.shadows.is_alive(pointer, machine.program.debug, calls, machine.pc);
    }
    const HeapBlock& heap_block(Cell address) const { return state_.shadows.block(address); }

    const Machine& machine;
    const ProgramIndex& index;
    const CallLog& calls;
    const NumberKinds& kinds;
    Notation notation;

private:
    const ObservedState& state_;
};

// Finds the open call at that depth in constant time. Depth 0 is the code before the first call.
Frame frame_at(const RunView& run, int depth);

}  // namespace rcma
