// The decoded program: one entry for each address, so that a jump may land anywhere, also in the
// middle of a group.
#pragma once

#include <vector>

#include "vm/machine.hpp"

namespace rcma::fast {

struct Entry;
struct Context;

// The steps that may still be taken, plus the current address. So only a jump changes it, and
// straight code counts nothing.
using Fuel = std::int64_t;

// What changes all the time travels in the host's argument registers.
using Handler = void (*)(const Entry* ip, Context& context, Fuel fuel, Cell* store, Cell sp, Cell fp);

// An instruction whose operands are pointers to the machine's registers.
struct Entry {
    Handler run = nullptr;  // The group that starts here.
    Cell* i = nullptr;      // Null only for a `jump` that has a target.
    union {
        const Cell* j = nullptr;  // For `loadc` its constant, so that it is just another `move`.
        const Entry* target;      // Where `jump` and `jumpz` land.
    };
    union {
        Cell constant = 0;  // For a range of registers, how many.
        const Cell* k;
        Fuel cost;  // The fuel that going to the target takes.
    };

    bool is_jump() const { return i == nullptr; }
};

// The arguments of a handler, kept while no handler runs.
struct Cursor {
    const Entry* ip = nullptr;
    Fuel fuel = 0;
    Cell sp = 0;
    Cell fp = 0;
};

// What the handlers need of the machine, beside their arguments.
struct Context {
    const Program& program;
    Entry* code;
    Cell code_size;
    Cell data_size;
    Cell last_cell;
    // Only the step engine changes these two, so they are copied whenever it hands back.
    Cell heap_bottom = 0;
    bool zero_is_an_address = false;

    Cursor cursor;         // Where the last handler stopped.
    bool goes_on = false;  // In the portable form, the cursor is at another group.
};

// Ends the run of groups. The instruction at `ip` is for the step engine.
void leave(const Entry* ip, Context& context, Fuel fuel, Cell* store, Cell sp, Cell fp);

// Goes on with the group at `ip`: by a tail call where the build guarantees one, and in the portable
// form by returning to the engine's loop.
[[gnu::always_inline]] inline void dispatch(const Entry* ip, Context& context, Fuel fuel,
                                            [[maybe_unused]] Cell* store, Cell sp, Cell fp) {
#ifdef RCMA_TAIL_CALLS
    ip->run(ip, context, fuel, store, sp, fp);
#else
    context.cursor = {ip, fuel, sp, fp};
    context.goes_on = true;
#endif
}

// A jump to a jump goes straight to the end of the chain, as far as this many.
constexpr int max_threaded_jumps = 8;

struct Landing {
    Address address = 0;
    int jumps = 0;  // How many further jumps were passed on the way.
};

// Where the `jump` or `jumpz` at `address` ends up. It must lead to an instruction.
Landing landing_of(const Program& program, Address address);
// Whether it is a `jump` or `jumpz` that leads to an instruction.
bool has_target(const Program& program, const Instruction& jump);

std::vector<Entry> decode(const Program& program, Registers& registers, Handler first_handler);

}  // namespace rcma::fast
