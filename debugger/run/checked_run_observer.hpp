// The step engine's observer in a checked run. It only passes each instruction on, in the right order, to
// the parts that learn from it: the checkers, the call log, the last instruction and the dirty pages.
//
// before() and after() run for every instruction, and calling them would cost as much as a simple
// instruction does. So they, and the common cases of the parts, are forced inline into the engine's
// loop, and all that is rare is a call.
#pragma once

#include "debugger/checker/convention_checker.hpp"
#include "debugger/checker/format_checker.hpp"
#include "debugger/checker/memory_checker.hpp"
#include "debugger/checker/overflow.hpp"
#include "debugger/observed/run_view.hpp"
#include "debugger/run/changes.hpp"

namespace rcma {

class CheckedRunObserver final : private HostObserver {
public:
    // The machine must be at its start.
    CheckedRunObserver(Machine& machine, const ProgramIndex& index);
    CheckedRunObserver(const CheckedRunObserver&) = delete;
    CheckedRunObserver& operator=(const CheckedRunObserver&) = delete;

    // False if a finding or a fault stops the run before the instruction.
    [[gnu::always_inline]] bool before(const Instruction& ir) {
        if (!(has_source_info_ ? memory_.before(ir) : convention_.before(ir))) return false;
        operands_ = Operands::of(machine_, ir);
        overflow_.before(ir, operands_);
        if (info(ir.opcode).memory == CellUse::varies) state_.last.begin_host_call();
        return true;
    }

    [[gnu::always_inline]] bool after(const Instruction& ir, Address address) {
        state_.last.note(address, operands_);
        state_.kinds.note(machine_, ir, operands_);
        if (!has_source_info_) convention_.after(ir, address);
        const OpcodeInfo& about = info(ir.opcode);
        if (about.memory != CellUse::none) note_memory(ir, about.memory);
        if (about.stack != StackUse::none) note_stack(ir, address);
        if (has_source_info_) memory_.after(ir, address);
        if (machine_.status == Status::halted && has_source_info_) report_what_is_left();
        return true;
    }

    HostObserver* host_observer() { return this; }

    // The user has changed a value, which counts as set from now on.
    void note_change(const Change& change);

    const RunView& view() const { return view_; }
    void set_notation(Notation notation) { view_.notation = notation; }
    Findings& findings() { return findings_; }
    const Findings& findings() const { return findings_; }

    // The history saves and restores the state, and cleans the pages.
    ObservedState& state() { return state_; }
    DirtyPages& dirty_pages() { return dirty_pages_; }
    const Scopes& scopes() const { return memory_.scopes(); }
    OverflowChecker& overflow() { return overflow_; }

private:
    // Tells the dirty pages what the instruction has written through an address.
    [[gnu::always_inline]] void note_memory(const Instruction& ir, CellUse use) {
        switch (use) {
        case CellUse::stores: return dirty_pages_.mark(operands_.i);
        case CellUse::copies:
        case CellUse::clears: return dirty_pages_.mark(operands_.i, ir.constant);
        case CellUse::varies:  // The host function has called wrote().
        case CellUse::loads:
        case CellUse::none: return;
        }
    }
    // Tells the dirty pages and the call log what the instruction has done to the stack.
    void note_stack(const Instruction& ir, Address address);

    // Warns of the blocks and the files that the program has kept to its end.
    void report_what_is_left();

    // A host function reports through these what it is about to do, and what it has done.
    bool allows_argument(int argument) override {
        return !has_source_info_ || memory_.allows_argument(argument);
    }
    bool allows(Access access, Pointer pointer, Cell count) override {
        return !has_source_info_ || memory_.allows(access, pointer, count);
    }
    void wrote(Cell address, Cell count, Cell source, NumberKind kind) override;
    bool allows_conversion(int argument, const Conversion& conversion, FormatKind kind) override {
        return formats_.allows(argument, conversion, kind);
    }
    void left_unread(Cell address, Cell count, const std::string& reason) override {
        if (has_source_info_) memory_.left_unread(address, count, reason);
    }
    void allocated(Cell address, Cell size, Keeper keeper) override {
        memory_.allocated(address, size, keeper);
    }
    void freed(Cell address) override { memory_.freed(address); }
    void returned(Pointer result) override { memory_.returned(result); }

    const Machine& machine_;
    DirtyPages dirty_pages_;
    ObservedState state_;
    RunView view_;
    Findings findings_;

    // Compiled code gets the memory checker, and hand-written code the convention checker.
    bool has_source_info_;
    MemoryChecker memory_;
    ConventionChecker convention_;
    OverflowChecker overflow_;
    FormatChecker formats_;

    Operands operands_;  // They are kept from before() to after(), since the instruction may change them.
};

}  // namespace rcma
