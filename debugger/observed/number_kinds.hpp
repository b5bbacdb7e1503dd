// Which registers and cells hold a float or a double, so that each is shown as a number and never as its
// bits. A kind comes from the instruction that makes a value, and then travels with that value. So this
// serves intermediate results and hand-written assembly, where no variable has a type to go by.
#pragma once

#include "debugger/inspect/frames.hpp"
#include "debugger/observed/cell_bytes.hpp"
#include "vm/footprint.hpp"

namespace rcma {

class NumberKinds {
public:
    explicit NumberKinds(const Machine& machine);

    // Call this after each instruction. A program without floating point pays only for the test.
    void note(const Machine& machine, const Instruction& ir, const Operands& before) {
        if (is_needed_) follow(machine.program, ir, before);
    }
    // A host function has written those cells, as HostObserver::wrote() tells it.
    void note_host_write(Cell address, Cell count, Cell source, NumberKind kind);

    // The user has put a value there by hand.
    void note_change(const Place& place, NumberKind kind) {
        if (is_needed_ && place.is_register) at(place.number) = kind;
        if (is_needed_ && !place.is_register) cells_.set(place.number, kind);
    }

    TypedCell in_register(const Machine& machine, Register number) const {
        return {machine.registers[number], of_register(number)};
    }
    TypedCell in_cell(const Machine& machine, Cell address) const {
        return {machine.store[address], cells_[address]};
    }
    NumberKind of_register(Register number) const {
        return is_needed_ ? registers_[number - lowest_] : NumberKind::integer;
    }
    // The kind of what the `load` at `address` gets from that cell.
    NumberKind of_load(const Program& program, Address address, Cell cell) const;

    // Gives the kind that the instruction at `address` writes to Ri, unless that is the kind of its operand.
    static std::optional<NumberKind> fixed_result(const Program& program, Address address);

    // The rest serves traces and the history. Without floating point there are no kinds to keep.
    bool is_needed() const { return is_needed_; }
    NumberKind& at(Cell number) { return registers_[number - lowest_]; }
    const CellBytes<NumberKind>& cells() const { return cells_; }
    void copy(Cell target, Cell source, Cell count);
    std::size_t register_bytes() const { return registers_.size(); }

private:
    void follow(const Program& program, const Instruction& ir, const Operands& before);
    NumberKind result_of(const Program& program, const Instruction& ir, const Operands& before) const;

    bool is_needed_;
    Register lowest_;
    std::vector<NumberKind> registers_;
    CellBytes<NumberKind> cells_;
};

}  // namespace rcma
