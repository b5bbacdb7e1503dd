#include "vm/footprint.hpp"

#include <algorithm>

#include "vm/library/host.hpp"

namespace rcma {
namespace {

void add_registers(Footprint& footprint, const Instruction& ir) {
    const Extent i{ir.i, 1};
    const Extent j{ir.j, 1};
    const Extent k{ir.k, 1};
    const Shape shape = info(ir.opcode).shape;
    if (writes_first_operand(shape)) footprint.registers_written = i;
    switch (shape) {
    case Shape::unary:
    case Shape::narrow: footprint.registers_read = {j}; break;
    case Shape::binary: footprint.registers_read = {j, k}; break;
    case Shape::branch:
    case Shape::use:
    case Shape::fill: footprint.registers_read = {i}; break;
    case Shape::pair:
    case Shape::block: footprint.registers_read = {i, j}; break;
    case Shape::function: {
        const int count = host_function(ir.constant).parameters;
        footprint.registers_read[0] = {-count, count};
        footprint.registers_written = {0, 1};
        break;
    }
    case Shape::range:  // Its use of the stack tells whether the range is read or written.
    case Shape::none:
    case Shape::constant:
    case Shape::jump:
    case Shape::count: break;
    }
}

void add_memory(Footprint& footprint, const Instruction& ir, const Operands& before) {
    switch (info(ir.opcode).memory) {
    case CellUse::loads: footprint.cells_read = {before.j, 1}; break;
    case CellUse::stores: footprint.cells_written = {before.i, 1}; break;
    case CellUse::copies: footprint.cells_read = {before.j, ir.constant}; [[fallthrough]];
    case CellUse::clears: footprint.cells_written = {before.i, ir.constant}; break;
    case CellUse::none:
    case CellUse::varies: break;
    }
}

void add_stack(Footprint& footprint, const Instruction& ir, const Operands& before) {
    const Extent range{ir.i, range_size(ir)};
    switch (info(ir.opcode).stack) {
    case StackUse::pushes_registers:
        footprint.registers_read[0] = range;
        footprint.cells_written = {before.sp + 1, range.count};
        break;
    case StackUse::pops_registers:
        footprint.registers_written = range;
        footprint.cells_read = {before.sp + 1 - range.count, range.count};
        break;
    case StackUse::pushes_fp:
    case StackUse::pushes_pc: footprint.cells_written = {before.sp + 1, 1}; break;
    // A program can overwrite its old FP with any number, so the subtraction must be one that may wrap.
    case StackUse::pops_frame: footprint.cells_read = {compute(Opcode::subl, before.fp, 1), 2}; break;
    case StackUse::none:
    case StackUse::allocates:
    case StackUse::releases: break;
    }
}

// A footprint has room for only one extent of cells that are read, and one of cells that are written.
static_assert(std::all_of(std::begin(instruction_table), std::end(instruction_table),
                          [](const OpcodeInfo& each) {
                              return each.memory == CellUse::none || each.stack == StackUse::none;
                          }));

}  // namespace

Footprint footprint_of(const Instruction& instruction, const Operands& before) {
    Footprint footprint;
    add_registers(footprint, instruction);
    add_memory(footprint, instruction, before);
    add_stack(footprint, instruction, before);
    return footprint;
}

}  // namespace rcma
