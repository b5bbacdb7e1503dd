// Follows values and pointers through compiled code, and through the library.
#pragma once

#include "debugger/checker/call_log.hpp"
#include "debugger/checker/findings.hpp"
#include "debugger/checker/shadow.hpp"
#include "vm/library/host.hpp"

namespace rcma {

class MemoryChecker {
public:
    MemoryChecker(const Machine& machine, const CallLog& calls, ShadowMemory& shadows, Findings& findings);

    // False if a finding stops the run; then nothing has changed.
    [[gnu::always_inline]] bool before(const Instruction& ir) {
        // Half of all steps only move a plain value.
        const bool is_plain = ir.opcode == Opcode::move
                                  ? shadows_[ir.j].content == Content::plain
                                  : ir.opcode == Opcode::loadc && sites_[machine_.pc].variable == debug::none;
        if (!is_plain) return follow(ir);
        shadows_[ir.i].content = Content::plain;
        return true;
    }
    // The call log already knows of the instruction.
    void after(const Instruction& ir, Address address) {
        const Site& site = sites_[address];
        if (site.inner_array != 0) narrow(ir.i, site.inner_array);
        if (ir.opcode != Opcode::ret && site.scope != sites_[machine_.pc].scope)
            enter_scopes(ir.opcode == Opcode::call ? -1 : address);
    }

    // What a host function does, as HostObserver tells it.
    bool allows_argument(int argument) { return is_usable(-argument); }
    bool allows(Access access, Pointer pointer, Cell count);
    void wrote(Cell address, Cell count, Cell source);
    void allocated(Cell address, Cell size);
    void freed(Cell address);
    void returned(Pointer result);

    // The pointer's object still exists.
    bool is_alive(const Shadow& pointer) const;
    void report_leaks();

private:
    // What the debug information says of one instruction.
    struct Site {
        debug::Index scope = debug::none;  // The last variable that was declared.
        debug::Index variable = debug::none;
        std::int32_t inner_array = 0;  // Its size.
    };

    bool follow(const Instruction& ir);
    bool is_usable(Register number) {
        return !shadows_[number].is_unusable() || report_use(shadows_[number]);
    }
    bool report_use(const Shadow& value);
    bool may_access(Register address, Cell count, Access access) {
        return is_usable(address) && may_reach(shadows_[address], machine_.registers[address], count, access);
    }
    bool may_reach(const Shadow& pointer, Cell address, Cell count, Access access);
    bool load(const Instruction& ir);
    bool leave_function();
    void take_address(const Instruction& ir, Cell address, Cell size);
    void narrow(Register number, std::int32_t size);
    void enter_scopes(Address from);
    Address call_site() const { return calls_[calls_.depth()].call; }

    const Machine& machine_;
    const debug::Info& info_;
    const CallLog& calls_;
    ShadowMemory& shadows_;
    Findings& findings_;

    std::vector<Site> sites_;
    std::vector<debug::Index> outer_scope_;  // For each variable.
    std::vector<bool> has_cells_;            // For each function: some variable lives in its frame.
    Shadow new_block_;                       // That the running host function has allocated.
};

}  // namespace rcma
