#include "vm/traces/code_facts.hpp"

#include "vm/footprint.hpp"
#include "vm/library/host.hpp"

namespace rcma::traces {
namespace {

// Each saved register takes operations of its own.
constexpr Cell max_saved_registers = 64;

bool has_translation(const Program& program, Address address) {
    const Instruction& ir = program.code[address];
    // The step engine must see a run that comes to the end of the code.
    const bool has_next = address + 1 < program.size();
    const bool has_target = program.has_instruction(ir.constant);
    switch (ir.opcode) {
    case Opcode::halt:
    case Opcode::allocr:
    case Opcode::release:
    case Opcode::print: return false;
    case Opcode::host: {
        const HostFunction& function = host_function(ir.constant);
        return has_next && function.is_pure && function.parameters <= std::min(2, -program.lowest_register);
    }
    case Opcode::jump: return has_target;
    case Opcode::jumpz: return has_target && has_next;
    case Opcode::jumpi:
    case Opcode::call:
    case Opcode::ret: return true;
    case Opcode::saveloc:
    case Opcode::restoreloc: return has_next && range_size(ir) <= max_saved_registers;
    case Opcode::alloc: return has_next && ir.constant >= 0 && ir.constant < max_memory;
    case Opcode::copy:
    case Opcode::clear: return has_next && ir.constant > 0 && ir.constant < max_memory;
    case Opcode::loadc:
    case Opcode::move:
    case Opcode::mark:
    case Opcode::load:
    case Opcode::store:
    case Opcode::loadrc:
    case Opcode::offset:
    case Opcode::sext:
    case Opcode::zext:
        // clang-format off
    RCMA_OPERATOR_CASES
        return has_next;
        // clang-format on
    }
    RCMA_UNREACHABLE("every opcode is in the table");
}

// Whether the instruction never faults, and does nothing but write Ri or jump.
bool is_harmless(const Instruction& ir) {
    if (info(ir.opcode).is_operator()) return !divides_by_zero(ir.opcode, 0);
    return ir.opcode == Opcode::move || ir.opcode == Opcode::loadc || ir.opcode == Opcode::loadrc ||
           ir.opcode == Opcode::jump;
}

}  // namespace

Handling handling_of(const Program& program, const Instruments& instruments, Address address) {
    const auto takes_it = [&](const Instrument* each) { return each->takes(address); };
    if (has_translation(program, address) && std::all_of(instruments.begin(), instruments.end(), takes_it))
        return Handling::translated;
    const bool goes_to_next =
        info(program.code[address].opcode).flow == Flow::next && address + 1 < program.size();
    return goes_to_next ? Handling::stepped : Handling::outside;
}

Overwritten overwritten_from(const Program& program, const Instruments& instruments, Address address) {
    Overwritten overwritten;
    std::vector<Register> read;
    for (int count = 0; count < max_lookahead; ++count) {
        const Instruction& ir = program.code[address];
        const auto may_stop = [&](const Instrument* each) { return each->may_stop_at(address); };
        if (!is_harmless(ir) || handling_of(program, instruments, address) != Handling::translated ||
            std::any_of(instruments.begin(), instruments.end(), may_stop))
            break;
        overwritten.has_step = true;
        if (ir.opcode == Opcode::jump) {
            address = static_cast<Address>(ir.constant);
            continue;
        }
        for (const Extent& operand : footprint_of(ir, {}).registers_read) {
            if (operand.count > 0) read.push_back(static_cast<Register>(operand.first));
        }
        if (std::find(read.begin(), read.end(), ir.i) == read.end()) overwritten.registers.push_back(ir.i);
        ++address;
    }
    return overwritten;
}

}  // namespace rcma::traces
