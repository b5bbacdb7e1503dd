// The form in which the interpreter runs an operation, and the function that does each.
#pragma once

#include "vm/traces/trace.hpp"

namespace rcma::traces {

struct Command;

// What the commands need beside their own operands.
struct Surroundings {
    Context& context;
    const Command* const* traces;  // For each address, this has the first command of its trace, or null.
};

// Does the command and those after it. It gives the first command of the next trace, or null.
using Handler = const Command* (*)(const Command* command, Cell* store, const Surroundings& around);

struct Operand {
    const Cell* slot = nullptr;  // For a constant, this points to a 0.
    Cell offset = 0;

    Cell value() const { return compute(Opcode::addl, *slot, offset); }
};

struct ByteDetails {
    std::uint8_t least;
    std::uint8_t span;  // This is `most` less `least`.
    std::uint8_t shift;
};

struct Command {
    Handler run = nullptr;
    Operand x;
    Operand y;
    void* data = nullptr;  // This is the operation's own.
    const Command* exit = nullptr;
    union {
        Cell* result = nullptr;
        const void* source;
        const HandOver* hand_over;
        ByteDetails byte;
    };
};

Handler handler_for(const Operation& operation);
// Gives the handler that does both, or null if there is none.
Handler handler_for(const Operation& first, const Operation& second);

// These three commands stand for no operation of the trace. The first notes its `hand_over`, and goes on at
// its `exit`. The other two end an exit to the address x after y steps, and only `go_on` looks for a trace
// there.
const Command* note_hand_over(const Command* command, Cell* store, const Surroundings& around);
const Command* leave(const Command* command, Cell* store, const Surroundings& around);
const Command* go_on(const Command* command, Cell* store, const Surroundings& around);

}  // namespace rcma::traces
