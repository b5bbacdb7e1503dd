#include "debugger/observed/last_instruction.hpp"

#include <algorithm>

namespace rcma {
namespace {

bool overlap(const Extent& written, const Place& place) {
    return written.count > 0 && written.first < place.number + place.count &&
           place.number < written.first + written.count;
}

}  // namespace

Footprint LastInstruction::footprint(const Program& program) const {
    if (operands_.address < 0) return {};
    return footprint_of(program.code[operands_.address], operands_);
}

bool LastInstruction::has_written(const Program& program, const Place& place) const {
    if (operands_.address < 0) return false;
    if (place.is_register) return overlap(footprint(program).registers_written, place);
    if (info(program.code[operands_.address].opcode).memory != CellUse::varies)
        return overlap(footprint(program).cells_written, place);
    return std::any_of(host_writes_.begin(), host_writes_.end(),
                       [&](const Extent& each) { return overlap(each, place); });
}

}  // namespace rcma
