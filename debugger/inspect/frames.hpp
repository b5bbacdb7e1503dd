// The open calls and their variables, read from the machine's state and the debug information alone.
//
// `mark` and `call` leave the caller's FP in S[FP-1] and the return address in S[FP], which chains the
// frames together. Which registers a caller has saved below these two is debug information.
#pragma once

#include <optional>

#include "vm/machine.hpp"

namespace rcma {

// Where a value is: the register `number`, or the `count` cells from the address `number` on.
struct Place {
    bool is_register = false;
    Cell number = 0;
    Cell count = 1;

    Cell read(const Machine& machine) const;
    bool operator==(const Place&) const = default;
};

// Gives "R2" or "S[5]".
std::string name_of(const Place& place);

struct Frame {
    Cell fp = 0;
    Address pc = 0;                             // This is the next instruction, or in a caller the `call`.
    const debug::Function* function = nullptr;  // It is null in the start code and in assembly.
    bool is_innermost = true;

    // These registers wait on the stack. `top` is the call's last cell, below the frame of its callee.
    std::span<const debug::SavedRegisters> saved;
    Cell top = 0;

    // Gives the address of the cell in which the register waits, if it is one of those.
    std::optional<Cell> saved_cell(Cell number) const;
};

Frame innermost_frame(const Machine& machine);
// The frame that called the one at `callee_fp`, if the stack still says so.
std::optional<Frame> caller_of(const Machine& machine, Cell callee_fp);

// Gives `visit` each open call, innermost first, until it answers false. The calls of the library and the
// start code are left out.
template <typename Visit>
void for_each_frame(const Machine& machine, Visit visit) {
    for (std::optional<Frame> frame = innermost_frame(machine); frame;
         frame = caller_of(machine, frame->fp)) {
        const debug::Function* function = frame->function;
        const bool is_hidden =
            machine.program.debug.has_source_info && (function == nullptr || function->is_library);
        if (!is_hidden && !visit(*frame)) return;
    }
}

// The place in the user's source that the machine is at, or has called the library from.
Span current_span(const Machine& machine);

// The variables in scope at `address`, parameters first, without the ones that an inner declaration hides.
std::vector<debug::Index> variables_at(const debug::Info& info, Cell address, std::size_t limit = 200);

// The variable of that name that is in scope at `address`, or null.
const debug::Variable* find_variable(const debug::Info& info, Address address, std::string_view name);

// Gives the place of one of the frame's registers. A caller's is on the stack, or else it is lost.
std::optional<Place> register_place(const Machine& machine, const Frame& frame, Cell number);

// Gives the length of a variable-length array that the variable of that symbol keeps in the frame.
std::optional<Cell> kept_length(const Machine& machine, const Frame& frame, debug::Index keeper);
// Gives the values of the type's `rows`. There are none if one of them cannot be found.
std::vector<Cell> row_lengths(const Machine& machine, const Frame& frame, const debug::Type& type);

// The code keeps no value for the variable at the place that the frame has reached.
bool is_homeless(const debug::Info& info, const Frame& frame, const debug::Variable& variable);

// Gives the place of the variable's value. There is none if it is homeless, if it is an array that is yet to
// be allocated, or if the program has destroyed its frame.
std::optional<Place> locate(const Machine& machine, const Frame& frame, const debug::Variable& variable);

}  // namespace rcma
