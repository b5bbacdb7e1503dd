#include "vm/footprint.hpp"

#include "vm/library/host.hpp"

namespace rcma {
namespace {

Footprint registers_by_shape(const Instruction& ir) {
    const Extent i{ir.i, 1};
    const Extent j{ir.j, 1};
    switch (info(ir.opcode).shape) {
    case Shape::constant: return {{}, i};
    case Shape::unary:
    case Shape::narrow: return {{j}, i};
    case Shape::binary: return {{j, {ir.k, 1}}, i};
    case Shape::branch:
    case Shape::use:
    case Shape::fill: return {{i}};
    case Shape::pair:
    case Shape::block: return {{i, j}};
    default: return {};
    }
}

}  // namespace

Footprint footprint_of(const Instruction& instruction, const Operands& before) {
    const Instruction& ir = instruction;
    Footprint footprint = registers_by_shape(ir);
    switch (ir.opcode) {
    case Opcode::saveloc:
        footprint.registers_read[0] = {ir.i, range_size(ir)};
        footprint.cells_written = {before.sp + 1, range_size(ir)};
        break;
    case Opcode::restoreloc:
        footprint.registers_written = {ir.i, range_size(ir)};
        footprint.cells_read = {before.sp + 1 - range_size(ir), range_size(ir)};
        break;
    case Opcode::mark:
    case Opcode::call: footprint.cells_written = {before.sp + 1, 1}; break;
    case Opcode::ret: footprint.cells_read = {compute(Opcode::subl, before.fp, 1), 2}; break;
    case Opcode::load: footprint.cells_read = {before.j, 1}; break;
    case Opcode::store: footprint.cells_written = {before.i, 1}; break;
    case Opcode::copy: footprint.cells_read = {before.j, ir.constant}; [[fallthrough]];
    case Opcode::clear: footprint.cells_written = {before.i, ir.constant}; break;
    case Opcode::host: {
        const int count = host_function(ir.constant).parameters;
        footprint.registers_read[0] = {-count, count};
        footprint.registers_written = {0, 1};
        break;
    }
    default: break;
    }
    return footprint;
}

}  // namespace rcma
