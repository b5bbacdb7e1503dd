#include "debugger/observed/number_kinds.hpp"

#include "vm/library/host.hpp"

namespace rcma {

NumberKinds::NumberKinds(const Machine& machine)
    : is_needed_(machine.may_hold_floating_point()), lowest_(machine.registers.lowest()) {
    if (!is_needed_) return;
    registers_.resize(machine.registers.highest() - lowest_ + 1);
    for (const Preset& preset : machine.presets) at(preset.number) = preset.value.kind;
    for (const InitialCell& cell : machine.program.data) cells_.set(cell.address, cell.kind);
}

// The compiler knows the type that it loads. That is right also for a cell that was cleared, read from a
// file, or written through another member of a union.
NumberKind NumberKinds::of_load(const Program& program, Address address, Cell cell) const {
    return program.debug.has_source_info ? program.debug.instructions[address].number_kind : cells_[cell];
}

NumberKind NumberKinds::result_of(const Program& program, const Instruction& ir,
                                  const Operands& before) const {
    if (ir.opcode == Opcode::move) return of_register(ir.j);
    if (ir.opcode == Opcode::loadc) return program.debug.instructions[before.address].number_kind;
    if (ir.opcode == Opcode::load) return of_load(program, before.address, before.j);
    if (ir.opcode == Opcode::host) return host_function(ir.constant).result;
    return info(ir.opcode).result_kind();
}

void NumberKinds::follow(const Program& program, const Instruction& ir, const Operands& before) {
    const OpcodeInfo& about = info(ir.opcode);
    if (writes_first_operand(about.shape)) {
        at(ir.i) = result_of(program, ir, before);
        return;
    }
    switch (about.memory) {
    case CellUse::stores: return cells_.set(before.i, of_register(ir.j));
    case CellUse::copies: return copy(before.i, before.j, ir.constant);
    case CellUse::clears: return cells_.fill(before.i, before.i + ir.constant, NumberKind::integer);
    case CellUse::varies: at(0) = result_of(program, ir, before); return;
    case CellUse::loads:
    case CellUse::none: break;
    }
    switch (about.stack) {
    case StackUse::pushes_registers:
        for (Register number = ir.i; number <= ir.j; ++number)
            cells_.set(before.sp + 1 + (number - ir.i), of_register(number));
        return;
    case StackUse::pops_registers:
        for (Register number = ir.i; number <= ir.j; ++number)
            at(number) = cells_[before.sp - (ir.j - number)];
        return;
    case StackUse::pushes_fp:
    case StackUse::pushes_pc: return cells_.set(before.sp + 1, NumberKind::integer);
    case StackUse::pops_frame:
    case StackUse::allocates:
    case StackUse::releases:
    case StackUse::none: return;
    }
}

void NumberKinds::note_host_write(Cell address, Cell count, Cell source, NumberKind kind) {
    if (!is_needed_) return;
    if (source != 0) return copy(address, source, count);
    cells_.fill(address, address + count, kind);
}

// The two stretches may overlap, so the copy starts at the end that is overwritten first.
void NumberKinds::copy(Cell target, Cell source, Cell count) {
    for (Cell done = 0; done < count; ++done) {
        const Cell offset = target < source ? done : count - 1 - done;
        const NumberKind kind = cells_[source + offset];
        cells_.set(target + offset, kind);
    }
}

}  // namespace rcma
