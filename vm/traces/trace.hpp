// A trace is one way through the program, translated into a few simple operations.
//
// Most instructions of the templates only move a value from one register to the next. A trace does not do
// that: it remembers, while it is built, which value each register would hold. It writes the registers only
// in its exits, and before it calls the step engine. Each operation that could meet something unusual is a
// guard, which leaves by an exit if it does.
//
// For example, `while (i < 100) i = i + 1;` is nine instructions. With i in R1, its trace is
//
//     require R1 < 100, or else { R2 = 0; R3 = 100; go to the end of the loop after 4 steps }
//     t = R1 add 1
//     { R1 = t; go to the head of the loop after 9 steps }
#pragma once

#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <vector>

#include "vm/range.hpp"
#include "vm/wrapping.hpp"

namespace rcma::traces {

// A slot is a number that does not change while it is in use. It is the result of an operation, or what a
// register held when the trace first read it.
using Slot = std::int32_t;
constexpr Slot no_slot = -1;

// A slot plus a constant, or a constant alone. So adding a constant to an address takes no operation.
struct Value {
    Slot slot = no_slot;
    Cell offset = 0;

    bool is_constant() const { return slot == no_slot; }
    Value operator+(Cell distance) const { return {slot, compute(Opcode::addl, offset, distance)}; }
    Value operator-(Cell distance) const { return {slot, compute(Opcode::subl, offset, distance)}; }
    bool operator==(const Value&) const = default;
};

constexpr Value constant(Cell number) {
    return {no_slot, number};
}

// A function in C++ that a trace calls with two values.
struct Helper {
    bool (*run)(Helper& self, Cell x, Cell y);
    // No exception can pass through native code. So this form keeps it in `failure`, and gives false.
    bool (*run_catching)(Helper& self, Cell x, Cell y) noexcept;
    std::exception_ptr* failure;
};

// An instrument keeps what it knows of a register in a record of at most this many bytes.
constexpr std::size_t record_size = 32;

enum class Action : std::uint8_t {
    compute,      // result = x opcode y
    load,         // result = S[x]
    store,        // S[x] = y
    read_byte,    // result = data[x]
    write_bytes,  // The `width` bytes at data[x >> shift] become y.
    write_cell,   // The 64 bits at `data` become y.
    copy_record,  // The record at `data` becomes that at `source`.
    perform,      // It calls the helper at `data`.

    // The rest are guards.
    compute_exactly,  // This is `compute`, where the sum, difference or product must fit its type.
    require,          // The comparison `x opcode y` must give `truth`.
    require_byte,     // data[x] must be from `least` to `most`.
    check,            // The helper at `data` must give true.
};

// What the engine must know when a guard has met something for the step engine.
struct HandOver {
    Address head = 0;       // The trace begins here.
    Address address = 0;    // The guard belongs to this instruction.
    int steps = 0;          // So many steps lead from the exit to just after that instruction.
    bool is_guess = false;  // The trace should be built again, with more care at that instruction.
};

struct Operation {
    Action action = Action::compute;
    Opcode opcode = Opcode::move;
    bool truth = true;
    std::uint8_t least = 0;
    std::uint8_t most = 0;
    std::uint8_t shift = 0;
    std::uint8_t width = 1;
    Slot result = no_slot;
    Value x;
    Value y;
    void* data = nullptr;
    const void* source = nullptr;
    int exit = -1;                        // A guard leaves by this one of the trace's exits.
    const HandOver* hand_over = nullptr;  // It is null if the guard is a branch of the program.

    bool is_guard() const { return exit >= 0; }
};

// A way out of a trace. Its operations bring the machine up to date, and none of them is a guard.
struct Exit {
    std::vector<Operation> operations;
    Value pc;
    int steps = 0;  // So many instructions lie between the head of the trace and this exit.
};

// What the operations of a trace point to. It must last as long as any code that was made from them.
struct TraceData {
    std::deque<Cell> results;
    std::deque<HandOver> hand_overs;
    std::vector<std::shared_ptr<void>> objects;
};

struct Trace {
    Address head = 0;
    std::vector<Operation> operations;
    std::vector<Exit> exits;   // If no guard leaves the trace, it ends with the last of these.
    std::vector<Cell*> slots;  // Each slot has a place in the host's memory.
    std::unique_ptr<TraceData> data = std::make_unique<TraceData>();
};

// Runs one instruction in the step engine, under whatever observes the run. False stops the run.
using TakeStep = std::function<bool()>;

// What the engine shares with its running traces.
struct Context {
    Cell pc = 0;
    // The machine has taken `horizon + clock` steps. Traces follow one another while the clock is negative,
    // so an exit needs only an addition to count its steps and to look at the limit.
    Cell clock = 0;
    Cell horizon = 0;
    Cell heap_bottom = 0;
    const TakeStep* take_step = nullptr;

    // These three tell why the traces have ended, if not at the clock or at an address without a trace.
    const HandOver* hand_over = nullptr;
    bool has_stopped = false;  // A step that a trace has asked for has stopped the run.
    std::exception_ptr failure;
};

}  // namespace rcma::traces
