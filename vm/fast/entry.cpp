#include "vm/fast/entry.hpp"

namespace rcma::fast {

void leave(const Entry* ip, Context& context, Fuel fuel, Cell* /*store*/, Cell sp, Cell fp) {
    context.cursor = {ip, fuel, sp, fp};
}

bool has_target(const Program& program, const Instruction& jump) {
    return (jump.opcode == Opcode::jump || jump.opcode == Opcode::jumpz) && jump.constant >= 0 &&
           jump.constant < program.size();
}

// `a && b` leaves its 0 to a second `jumpz` on the same register, which is then sure to jump too.
Landing landing_of(const Program& program, Address address) {
    const Instruction& first = program.code[address];
    RCMA_ASSERT(has_target(program, first), "the jump leads to an instruction");
    Landing landing{static_cast<Address>(first.constant)};
    while (landing.jumps < max_threaded_jumps) {
        const Instruction& next = program.code[landing.address];
        const bool is_sure =
            next.opcode == Opcode::jump || (first.opcode == Opcode::jumpz && next.i == first.i);
        if (!has_target(program, next) || !is_sure) break;
        landing = {static_cast<Address>(next.constant), landing.jumps + 1};
    }
    return landing;
}

std::vector<Entry> decode(const Program& program, Registers& registers, Handler first_handler) {
    std::vector<Entry> entries(program.code.size());
    for (Address address = 0; address < program.size(); ++address) {
        const Instruction& ir = program.code[address];
        const Shape shape = info(ir.opcode).shape;
        Entry& entry = entries[address];
        entry.run = first_handler;
        entry.i = &registers[ir.i];
        if (has_target(program, ir)) {
            const Landing landing = landing_of(program, address);
            entry.target = &entries[landing.address];
            // Fuel includes the address, so a jump pays for the change of address and the jumps it skips.
            entry.cost = address + 1 + landing.jumps - landing.address;
            if (ir.opcode == Opcode::jump) entry.i = nullptr;
            continue;
        }
        entry.j = ir.opcode == Opcode::loadc ? &entry.constant : &registers[ir.j];
        if (shape == Shape::binary) {
            entry.k = &registers[ir.k];
        } else {
            entry.constant = shape == Shape::range ? range_size(ir) : ir.constant;
        }
    }
    return entries;
}

}  // namespace rcma::fast
