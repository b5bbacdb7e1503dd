// The observer of a checked run. It keeps all that the debugger knows beyond the machine's own state.
#pragma once

#include "debugger/checker/convention_checker.hpp"
#include "debugger/checker/memory_checker.hpp"
#include "debugger/checker/overflow.hpp"
#include "debugger/inspect/frames.hpp"
#include "debugger/inspect/program_index.hpp"
#include "vm/footprint.hpp"

namespace rcma {

// The part that a checkpoint keeps.
struct TrackedState {
    CallLog calls;
    ShadowMemory shadows;
    RegisterAges ages;
    Operands last;                    // Of the instruction that has just run.
    std::vector<Extent> host_writes;  // If that was `host`.

    std::size_t bytes_beyond(const TrackedState& other) const;
};

class Tracker final : private HostObserver {
public:
    Tracker(const Machine& running, const ProgramIndex& program_index);

    [[gnu::always_inline]] bool before(const Instruction& ir) {
        if (!(is_compiled_ ? memory_.before(ir) : convention_.before(ir))) return false;
        next_ = Operands::of(machine, ir);
        if (wraps(ir.opcode, next_.j, next_.k) && may_overflow_[machine.pc]) report_overflow(ir);
        if (ir.opcode == Opcode::host) state.host_writes.clear();
        return true;
    }

    [[gnu::always_inline]] bool after(const Instruction& ir, Address address) {
        // Field by field: a copy in wide words would have to wait for the narrow ones just stored.
        state.last = {address, next_.i, next_.j, next_.k, next_.sp, next_.fp};
        if (!is_compiled_) convention_.after(ir, address);
        if (touches_stack_or_store(ir.opcode)) note_cells(ir, address);
        if (is_compiled_) memory_.after(ir, address);
        if (machine.status == Status::halted && is_compiled_) memory_.report_leaks();
        return true;
    }

    HostObserver* host_observer() { return this; }

    // What the last instruction read and wrote.
    Footprint last_footprint() const;
    bool has_just_written(const Place& place) const;

    // What is known of a register or a cell. In assembly, a clobbered register is `unset`.
    Shadow shadow_of(const Place& place) const;
    bool is_alive(const Shadow& pointer) const { return memory_.is_alive(pointer); }

    const Machine& machine;
    const ProgramIndex& index;
    TrackedState state;
    Findings findings;
    // For each page of PagedArray<Cell>, whether S has changed there. The history resets it.
    std::vector<std::uint8_t> dirty_pages;

private:
    static bool touches_stack_or_store(Opcode opcode) {
        constexpr auto bit = [](Opcode each) { return Bits{1} << static_cast<int>(each); };
        constexpr Bits set = bit(Opcode::saveloc) | bit(Opcode::mark) | bit(Opcode::call) | bit(Opcode::ret) |
                             bit(Opcode::store) | bit(Opcode::alloc) | bit(Opcode::allocr) |
                             bit(Opcode::copy) | bit(Opcode::clear);
        return (set & bit(opcode)) != 0;
    }

    void note_cells(const Instruction& ir, Address address);
    void mark_dirty(Cell address, Cell count);
    void report_overflow(const Instruction& ir);

    bool allows_argument(int argument) override { return !is_compiled_ || memory_.allows_argument(argument); }
    bool allows(Access access, Pointer pointer, Cell count) override {
        return !is_compiled_ || memory_.allows(access, pointer, count);
    }
    void wrote(Cell address, Cell count, Cell source) override;
    void allocated(Cell address, Cell size) override { memory_.allocated(address, size); }
    void freed(Cell address) override { memory_.freed(address); }
    void returned(Pointer result) override { memory_.returned(result); }

    bool is_compiled_;
    MemoryChecker memory_;
    ConventionChecker convention_;
    std::vector<bool> may_overflow_;  // False where wrapping is meant, or has been reported.
    Operands next_;
};

// The open call at that depth, in constant time. Depth 0 is the code before the first call.
Frame frame_at(const Tracker& tracker, int depth);

// Runs the step engine under the tracker.
void run_tracked(Machine& machine, StepCount limit, Tracker& tracker);

}  // namespace rcma
