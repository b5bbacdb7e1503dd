// Finds uninitialised values and bad pointers in compiled code and in its calls of the library.
// Whatever an instruction does to values, the checker does to their shadows.
#pragma once

#include "debugger/checker/findings.hpp"
#include "debugger/checker/scopes.hpp"
#include "debugger/observed/call_log.hpp"
#include "debugger/observed/shadow.hpp"
#include "vm/library/host.hpp"

namespace rcma {

class MemoryChecker {
public:
    MemoryChecker(Machine& machine, const CallLog& calls, ShadowMemory& shadows, Findings& findings);

    // False if a finding or a fault stops the run; then the instruction has changed nothing.
    [[gnu::always_inline]] bool before(const Instruction& ir) {
        // Half of all steps only move a plain value.
        const bool is_plain =
            ir.opcode == Opcode::move
                ? shadows_[ir.j].content == Content::plain
                : ir.opcode == Opcode::loadc && scopes_.variable_taken(machine_.pc) == debug::none;
        if (!is_plain) return check_and_propagate(ir);
        shadows_[ir.i].content = Content::plain;
        return true;
    }
    // The call log must already know of the instruction.
    void after(const Instruction& ir, Address address) {
        if (const std::int32_t size = scopes_.inner_array_size(address)) narrow(ir.i, size);
        if (!scopes_.are_same(address, machine_.pc)) enter_scopes(info(ir.opcode).flow, address);
    }

    // What a host function does, as HostObserver tells it.
    bool allows_argument(int argument) { return is_usable(-argument); }
    bool allows(Access access, Pointer pointer, Cell count);
    void wrote(Cell address, Cell count, Cell source);
    void left_unread(Cell address, Cell count, const std::string& reason);
    void allocated(Cell address, Cell size, Keeper keeper);
    void freed(Cell address);
    void returned(Pointer result);

    // Call this once the machine has halted.
    void report_leaks();

    const Scopes& scopes() const { return scopes_; }

private:
    // Checks the operands, and gives the instruction's target the shadow that it will have.
    bool check_and_propagate(const Instruction& ir);
    bool is_alive(const Shadow& pointer) const {
        return shadows_.is_alive(pointer, info_, calls_, machine_.pc);
    }
    bool is_usable(Register number) {
        return !shadows_[number].is_unusable() || report_use(shadows_[number]);
    }
    bool report_use(const Shadow& value);
    bool may_access(Register address, Cell count, Access access) {
        return is_usable(address) && may_reach(shadows_[address], machine_.registers[address], count, access);
    }
    bool may_reach(const Shadow& pointer, Cell address, Cell count, Access access);
    bool are_set(Access access, const Shadow& pointer, Cell address, Cell count);
    void extend_trail(Shadow& value, const Instruction& ir) const;
    bool store(const Instruction& ir);
    bool move_address(const Instruction& ir);
    bool load(const Instruction& ir);
    bool leave_function();
    void take_address(const Instruction& ir, Cell address, Cell size);
    // Limits the pointer in that register to the `size` cells that it points at.
    void narrow(Register number, std::int32_t size);
    void enter_scopes(Flow flow, Address from);
    Address call_site() const { return calls_[calls_.depth()].call; }

    Machine& machine_;  // The checker changes it only to fault on a null pointer.
    const debug::Info& info_;
    const CallLog& calls_;
    ShadowMemory& shadows_;
    Findings& findings_;

    Scopes scopes_;
    Shadow new_block_;  // A pointer to what the running host function has allocated.
};

}  // namespace rcma
