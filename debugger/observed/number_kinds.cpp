#include "debugger/observed/number_kinds.hpp"

#include <cstring>

#include "vm/library/host.hpp"

namespace rcma {

NumberKinds::NumberKinds(const Machine& machine)
    : is_needed_(machine.may_hold_floating_point()), lowest_(machine.registers.lowest()) {
    if (!is_needed_) return;
    cells_ = CellBytes<NumberKind>(machine.store.size());
    registers_.resize(machine.registers.highest() - lowest_ + 1);
    for (const Preset& preset : machine.presets) at(preset.number) = preset.value.kind;
    for (const InitialCell& cell : machine.program.data) cells_.set(cell.address, cell.kind);
}

std::optional<NumberKind> NumberKinds::fixed_result(const Program& program, Address address) {
    const Instruction& ir = program.code[address];
    // The compiler knows the type that it loads. That is right also for a cell that was cleared, read from a
    // file, or written through another member of a union.
    if (ir.opcode == Opcode::loadc || (ir.opcode == Opcode::load && program.debug.has_source_info))
        return program.debug.instructions[address].number_kind;
    if (ir.opcode == Opcode::move || ir.opcode == Opcode::load) return std::nullopt;
    return ir.opcode == Opcode::host ? host_function(ir.constant).result : info(ir.opcode).result_kind();
}

NumberKind NumberKinds::of_load(const Program& program, Address address, Cell cell) const {
    return fixed_result(program, address).value_or(cells_[cell]);
}

NumberKind NumberKinds::result_of(const Program& program, const Instruction& ir,
                                  const Operands& before) const {
    if (ir.opcode == Opcode::move) return of_register(ir.j);
    return fixed_result(program, before.address).value_or(cells_[before.j]);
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
    case CellUse::clears: return cells_.fill(before.i, ir.constant, NumberKind::integer);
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
    cells_.fill(address, count, kind);
}

void NumberKinds::copy(Cell target, Cell source, Cell count) {
    std::memmove(cells_.data() + target, cells_.data() + source, static_cast<std::size_t>(count));
}

}  // namespace rcma
